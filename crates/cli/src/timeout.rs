//! Keeps `--timeout`, whatever the work is doing.
//!
//! A search asks [`Timer::has_time`], and ends by itself with its best so far. Reading, reducing and
//! checking do not ask, and a pipe may never end. So the work runs on a thread of its own, which is
//! left behind shortly after the limit, much as the page ends its worker.

use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};

/// How long past the limit the work may take to hand in its result.
const GRACE: Duration = Duration::from_millis(750);
/// As much as the main thread has.
const STACK_BYTES: usize = 8 << 20;

/// Runs `work`, and returns its result, or else the last one that it posted in time.
pub fn run<T: Send + 'static>(
    seconds: Option<f64>,
    work: impl FnOnce(&Timer<T>) -> Result<T> + Send + 'static,
) -> Result<Option<T>> {
    let limit = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    let (limit, start) = (limit.unwrap_or(Duration::MAX), Instant::now());
    let (sender, receiver) = mpsc::channel();
    let timer = Timer { start, limit, sender };
    thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(move || _ = timer.sender.send(Message::Done(work(&timer))))
        .context("cannot start the solver")?;
    let mut latest = None;
    loop {
        match receiver.recv_timeout(limit.saturating_add(GRACE).saturating_sub(start.elapsed())) {
            Ok(Message::SoFar(result)) => latest = Some(result),
            Ok(Message::Done(result)) => return result.map(Some),
            Err(RecvTimeoutError::Timeout) => return Ok(latest),
            Err(RecvTimeoutError::Disconnected) => bail!("The solver failed."),
        }
    }
}

pub struct Timer<T> {
    start: Instant,
    limit: Duration,
    sender: Sender<Message<T>>,
}

enum Message<T> {
    SoFar(T),
    Done(Result<T>),
}

impl<T> Timer<T> {
    pub fn has_time(&self) -> bool {
        self.start.elapsed() < self.limit
    }

    /// Leaves a result to fall back on, should the work be left behind.
    pub fn post(&self, so_far: T) {
        _ = self.sender.send(Message::SoFar(so_far));
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn work_that_never_ends_gives_what_it_last_posted() {
        let result = super::run(Some(0.5), |timer| {
            timer.post("first");
            timer.post("second");
            loop {
                std::thread::park();
            }
        });
        assert_eq!(result.unwrap(), Some("second"));
    }
}
