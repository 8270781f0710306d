//! Running batches on several threads, and delivering them in the order in which they were read.
//!
//! Each thread reads a batch, converts it and waits its turn to write it. So a thread holds one batch at
//! most, and a slow output holds up the reading.

use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use super::batches::Batches;
use super::worker::Worker;
use crate::error::Error;

/// More than this only wait for the reading and writing.
const MOST_THREADS: usize = 64;

struct Turns<D> {
    deliver: D,
    next: u64,
    is_stopped: bool,
    failure: Option<Error>,
}

struct Shared<'a, D> {
    reading: Mutex<(Batches<'a>, u64)>,
    turns: Mutex<Turns<D>>,
    turn_ended: Condvar,
}

pub fn run<'a, D>(
    threads: usize,
    batches: Batches<'a>,
    new_worker: impl Fn() -> Worker<'a> + Sync,
    deliver: D,
) -> Result<(), Error>
where
    D: FnMut(&mut Worker) -> Result<(), Error> + Send,
{
    let turns = Mutex::new(Turns { deliver, next: 0, is_stopped: false, failure: None });
    let shared = Shared { reading: Mutex::new((batches, 0)), turns, turn_ended: Condvar::new() };
    std::thread::scope(|scope| {
        for _ in 1..threads.min(MOST_THREADS) {
            // If the system has no more threads to give, those that it gave do the work.
            let _ = std::thread::Builder::new().spawn_scoped(scope, || shared.work(new_worker()));
        }
        shared.work(new_worker());
    });
    lock(&shared.turns).failure.take().map_or(Ok(()), Err)
}

pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<D: FnMut(&mut Worker) -> Result<(), Error>> Shared<'_, D> {
    fn work(&self, mut worker: Worker) {
        let _release_others = StopOnPanic(self);
        loop {
            let mut reading = lock(&self.reading);
            let (ticket, filled) = (reading.1, reading.0.fill(&mut worker.batch));
            if matches!(filled, Ok(false)) {
                return;
            }
            reading.1 += 1;
            drop(reading);
            let converted = filled.map(|_| worker.convert_batch());

            let waited = self
                .turn_ended
                .wait_while(lock(&self.turns), |turns| turns.next != ticket && !turns.is_stopped);
            let mut turns = waited.unwrap_or_else(PoisonError::into_inner);
            if !turns.is_stopped {
                turns.failure = converted.and_then(|()| (turns.deliver)(&mut worker)).err();
                turns.is_stopped = turns.failure.is_some();
                turns.next += 1;
                self.turn_ended.notify_all();
            }
            if turns.is_stopped {
                return;
            }
        }
    }
}

/// A thread that dies must not leave the others waiting for its turn.
struct StopOnPanic<'s, 'a, D>(&'s Shared<'a, D>);

impl<D> Drop for StopOnPanic<'_, '_, D> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            lock(&self.0.turns).is_stopped = true;
            self.0.turn_ended.notify_all();
        }
    }
}
