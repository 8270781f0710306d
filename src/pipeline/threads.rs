//! Running batches on several threads, and delivering them in the order in which they were read.
//!
//! A thread reads a batch, converts it and leaves it for delivery; whoever finishes the batch that is due
//! delivers it and those waiting behind it. There are only so many workers to hold batches, so a slow output
//! holds up the reading and memory stays bounded.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use super::batches::Batches;
use super::worker::Worker;
use crate::error::Error;

/// More than this only wait for the reading and writing.
const MOST_THREADS: usize = 64;
const WORKERS_PER_THREAD: usize = 2;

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

struct Shared<'a, D> {
    reading: Mutex<(Batches<'a>, u64)>,
    queue: Mutex<Queue<'a>>,
    worker_freed: Condvar,
    deliver: Mutex<D>,
}

pub fn run<'a, D>(
    threads: usize,
    batches: Batches<'a>,
    new_worker: impl Fn() -> Worker<'a>,
    deliver: D,
) -> Result<(), Error>
where
    D: FnMut(&mut Worker) -> Result<(), Error> + Send,
{
    let threads = threads.min(MOST_THREADS);
    let idle = (0..threads * WORKERS_PER_THREAD).map(|_| new_worker()).collect();
    let queue =
        Mutex::new(Queue { idle, converted: BTreeMap::new(), due: 0, is_stopped: false, failure: None });
    let shared = Shared {
        reading: Mutex::new((batches, 0)),
        queue,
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
    lock(&shared.queue).failure.take().map_or(Ok(()), Err)
}

pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// For a lock that is usually free again sooner than a sleeping thread would wake.
fn lock_soon<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    const TRIES: usize = 500;
    (0..TRIES)
        .find_map(|_| mutex.try_lock().inspect_err(|_| std::thread::yield_now()).ok())
        .unwrap_or_else(|| lock(mutex))
}

impl<'a, D: FnMut(&mut Worker) -> Result<(), Error>> Shared<'a, D> {
    fn work(&self) {
        let _release_others = StopOnPanic(self);
        while let Some(mut worker) = self.idle_worker() {
            let mut reading = lock_soon(&self.reading);
            let (number, filled) = (reading.1, reading.0.fill(&mut worker.batch));
            if matches!(filled, Ok(false)) {
                drop(reading);
                return self.free(worker);
            }
            reading.1 += 1;
            drop(reading);
            self.finish(number, filled.map(|_| worker.convert_batch()).map(|()| worker));
        }
    }

    /// `None` once the run has failed.
    fn idle_worker(&self) -> Option<Worker<'a>> {
        let waited = self
            .worker_freed
            .wait_while(lock(&self.queue), |queue| queue.idle.is_empty() && !queue.is_stopped);
        let mut queue = waited.unwrap_or_else(PoisonError::into_inner);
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
            match converted.and_then(|mut worker| lock(&self.deliver)(&mut worker).map(|()| worker)) {
                Ok(worker) => self.free(worker),
                Err(error) => return self.stop(Some(error)),
            }
            queue = lock(&self.queue);
            queue.due += 1;
        }
    }
}

impl<D> Shared<'_, D> {
    fn stop(&self, failure: Option<Error>) {
        let mut queue = lock(&self.queue);
        (queue.is_stopped, queue.failure) = (true, failure);
        self.worker_freed.notify_all();
    }
}

/// A thread that dies must not leave the others waiting for its batch.
struct StopOnPanic<'s, 'a, D>(&'s Shared<'a, D>);

impl<D> Drop for StopOnPanic<'_, '_, D> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            self.0.stop(None);
        }
    }
}
