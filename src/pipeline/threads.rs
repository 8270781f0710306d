//! Running batches on several threads, and delivering them in the order in which they were read.
//!
//! A thread reads a batch, converts it and leaves it for delivery; whoever finishes the batch that is due
//! delivers it and those waiting behind it. There are only so many workers to hold batches, so a slow output
//! holds up the reading and memory stays bounded.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use super::batches::Batches;
use super::encoder::Encoder;
use super::input::Input;
use super::worker::Worker;
use crate::error::Error;
use crate::options::Options;
use crate::rules::Recipe;

/// More than this only wait for the reading and writing.
const MOST_THREADS: usize = 64;
const WORKERS_PER_THREAD: usize = 2;

struct Reading<'a> {
    batches: Batches<'a>,
    /// The number of the next batch.
    next: u64,
}

struct Queue<'a> {
    idle: Vec<Worker<'a>>,
    /// By the number of the batch. A failed read takes its turn like a batch.
    converted: BTreeMap<u64, Result<Worker<'a>, Error>>,
    due: u64,
    is_stopped: bool,
    failure: Option<Error>,
}

impl<'a> Queue<'a> {
    fn take_due(&mut self) -> Option<Result<Worker<'a>, Error>> {
        self.converted.remove(&self.due)
    }
}

type Deliver<'a> = &'a mut (dyn FnMut(&mut Worker) -> Result<(), Error> + Send);

struct Shared<'a, 'd> {
    reading: Mutex<Reading<'a>>,
    queue: Mutex<Queue<'a>>,
    worker_freed: Condvar,
    deliver: Mutex<Deliver<'d>>,
}

pub fn count(options: &Options) -> usize {
    options.threads.or_else(|| std::thread::available_parallelism().ok()).map_or(1, usize::from)
}

/// Converts the whole input by the recipe, and hands each converted batch to `deliver`.
pub fn run(
    input: Input,
    options: &Options,
    recipe: &Recipe,
    new_encoder: impl Fn() -> Option<Encoder>,
    deliver: Deliver,
) -> Result<(), Error> {
    let Input { name, bytes, shape, .. } = input;
    let threads = count(options).min(MOST_THREADS);
    let mut idle = Vec::new();
    for _ in 0..threads * WORKERS_PER_THREAD {
        let reader = shape.reader(&options.konwer, recipe.setup.options.mode);
        idle.push(Worker::new(reader, recipe, new_encoder()));
    }
    let batches = Batches::new(&name, bytes, shape.framer(&options.konwer), shape.is_text());
    let shared = Shared {
        reading: Mutex::new(Reading { batches, next: 0 }),
        queue: Mutex::new(Queue {
            idle,
            converted: BTreeMap::new(),
            due: 0,
            is_stopped: false,
            failure: None,
        }),
        worker_freed: Condvar::new(),
        deliver: Mutex::new(deliver),
    };
    std::thread::scope(|scope| {
        for _ in 1..threads {
            // If the system has no more threads to give, those that it gave do the work.
            let _ = std::thread::Builder::new().spawn_scoped(scope, || shared.work());
        }
        shared.work();
    });
    match lock(&shared.queue).failure.take() {
        Some(error) => Err(error),
        None => Ok(()),
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// For a lock that is usually free again sooner than a sleeping thread would wake.
fn lock_soon<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    const TRIES: usize = 500;
    for _ in 0..TRIES {
        if let Ok(guard) = mutex.try_lock() {
            return guard;
        }
        std::thread::yield_now();
    }
    lock(mutex)
}

impl<'a> Shared<'a, '_> {
    fn work(&self) {
        let _release_others = StopOnPanic(self);
        while let Some(mut worker) = self.idle_worker() {
            let mut reading = lock_soon(&self.reading);
            let number = reading.next;
            let filled = reading.batches.fill(&mut worker.batch);
            if matches!(filled, Ok(false)) {
                drop(reading);
                return self.free(worker);
            }
            reading.next += 1;
            drop(reading);
            if filled.is_ok() {
                worker.convert_batch();
            }
            self.finish(number, filled.map(|_| worker));
        }
    }

    /// `None` once the run has failed.
    fn idle_worker(&self) -> Option<Worker<'a>> {
        let mut queue = lock(&self.queue);
        while queue.idle.is_empty() && !queue.is_stopped {
            queue = self.worker_freed.wait(queue).unwrap_or_else(PoisonError::into_inner);
        }
        if queue.is_stopped { None } else { queue.idle.pop() }
    }

    fn free(&self, worker: Worker<'a>) {
        lock(&self.queue).idle.push(worker);
        self.worker_freed.notify_one();
    }

    fn finish(&self, number: u64, converted: Result<Worker<'a>, Error>) {
        let mut queue = lock(&self.queue);
        queue.converted.insert(number, converted);
        // While a batch is being delivered it is still the one due, so no other thread finds one to deliver.
        while let Some(converted) = queue.take_due() {
            drop(queue);
            if let Err(error) = converted.and_then(|worker| self.deliver_and_free(worker)) {
                return self.stop(Some(error));
            }
            queue = lock(&self.queue);
            queue.due += 1;
        }
    }

    fn deliver_and_free(&self, mut worker: Worker<'a>) -> Result<(), Error> {
        let mut deliver = lock(&self.deliver);
        deliver(&mut worker)?;
        while worker.convert_more() {
            deliver(&mut worker)?;
        }
        drop(deliver);
        self.free(worker);
        Ok(())
    }

    fn stop(&self, failure: Option<Error>) {
        let mut queue = lock(&self.queue);
        queue.is_stopped = true;
        queue.failure = failure;
        self.worker_freed.notify_all();
    }
}

/// A thread that dies must not leave the others waiting for its batch.
struct StopOnPanic<'s, 'a, 'd>(&'s Shared<'a, 'd>);

impl Drop for StopOnPanic<'_, '_, '_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            self.0.stop(None);
        }
    }
}
