//! Runs a solution so that a panic or an endless loop is reported with its input.
//!
//! While a call is overdue, a second thread competes with it for the processor, and counts only
//! the time that it gets itself. So a busy machine, which slows both alike, fails no right solution.

use std::io::{self, Write};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::time::{Duration, Instant};
use std::{process, thread};

/// For one call. The tests' inputs are small, so a right one needs milliseconds.
const TIME_LIMIT: Duration = Duration::from_secs(3);
const CHECK_INTERVAL: Duration = Duration::from_millis(100);
/// Two readings of the clock that lie further apart had another thread's turn between them.
const MAX_GAP: Duration = Duration::from_micros(100);
/// What `cargo test` gives for a failure.
const EXIT_CODE: i32 = 101;

static CALLS: Mutex<Calls> = Mutex::new(Calls {
    started: 0,
    running: Vec::new(),
});

struct Calls {
    started: u64,
    /// Each call's number and description, oldest first.
    running: Vec<(u64, String)>,
}

/// Calls `solve`, which runs this approach on this input.
///
/// If it panics, the failure names both. If it never ends, they are printed and the process exits,
/// because a thread cannot be stopped.
pub fn watch<R>(approach: &str, input: &str, solve: impl FnOnce() -> R) -> R {
    let _call = Call::start(approach, input);
    solve()
}

fn calls() -> MutexGuard<'static, Calls> {
    CALLS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// It is among the running calls until it is dropped.
struct Call(u64);

impl Call {
    fn start(approach: &str, input: &str) -> Self {
        static WATCHDOG: Once = Once::new();
        WATCHDOG.call_once(|| _ = thread::spawn(end_the_run_when_a_call_hangs));
        let description = [approach, " on ", input].concat();
        let mut calls = calls();
        calls.started += 1;
        let number = calls.started;
        calls.running.push((number, description));
        Self(number)
    }
}

impl Drop for Call {
    fn drop(&mut self) {
        let running = &mut calls().running;
        let index = running.partition_point(|(number, _)| *number < self.0);
        let (_, description) = running.remove(index);
        if thread::panicking() {
            eprintln!("{description}: panicked");
        }
    }
}

fn end_the_run_when_a_call_hangs() {
    let oldest = || calls().running.first().cloned();
    let description = loop {
        let suspect = oldest();
        thread::sleep(CHECK_INTERVAL);
        let mut time = Duration::ZERO;
        while suspect.is_some() && oldest() == suspect && time < TIME_LIMIT {
            time += spin(CHECK_INTERVAL, Instant::now);
        }
        if let Some((_, description)) = suspect.filter(|_| time >= TIME_LIMIT) {
            break description;
        }
    };
    // Not `eprintln!`, whose text the test harness would hold back until the test ends.
    _ = writeln!(
        io::stderr(),
        "\nFAILED: {description}: no answer after {TIME_LIMIT:?}.\n\
         Look for a loop that never ends, or a method that is far too slow.\n\
         The other tests stop here too. To see what they print, add `-- --nocapture`.\n"
    );
    process::exit(EXIT_CODE);
}

/// Keeps this thread busy for a while, and gives the processor time that it got.
fn spin(duration: Duration, mut now: impl FnMut() -> Instant) -> Duration {
    let start = now();
    let (mut last, mut time) = (start, Duration::ZERO);
    while last - start < duration {
        let reading = now();
        if reading - last <= MAX_GAP {
            time += reading - last;
        }
        last = reading;
    }
    time
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_turns_of_other_threads_are_not_counted() {
        let start = Instant::now();
        let mut readings = [0, 10, 30, 4000, 4050, 60_000_000].into_iter();
        let now = || start + Duration::from_micros(readings.next().unwrap());
        assert_eq!(spin(CHECK_INTERVAL, now), Duration::from_micros(80));
    }
}
