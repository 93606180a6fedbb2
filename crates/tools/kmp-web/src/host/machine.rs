//! Measures the machine under the browser: how fast it is, and how coarse its clock is.

use std::cell::Cell;
use std::hint::black_box;
use std::time::Duration;

use kmp_values::Value;

use super::bindings::now;
use crate::stopwatch::Stopwatch;

/// What one search below takes on the machine that the manual's figures are from.
const USUAL_SEARCH: Duration = Duration::from_micros(60);
const HAYSTACK_LENGTH: usize = 10_000;
/// Before each job, where it adds to the wait; and after a run was late, where it must not be wrong.
const GLANCE: Duration = Duration::from_millis(30);
const CLOSE_LOOK: Duration = Duration::from_millis(250);
/// A lesser change of speed is noise.
const SLOWED_BY: f64 = 1.25;

pub(super) struct Machine {
    /// How many times as long as usual its work takes.
    slowness: Cell<f64>,
    pub(super) clock_tick: Duration,
}

impl Machine {
    pub(super) fn measure() -> Self {
        let [one, other] = [(); 2].map(|()| next_tick());
        Self {
            slowness: Cell::new(slowness(GLANCE)),
            clock_tick: other - one,
        }
    }

    pub(super) fn slowness(&self) -> f64 {
        self.slowness.get()
    }

    pub(super) fn has_slowed(&self) -> bool {
        let measured = slowness(CLOSE_LOOK);
        let has_slowed = measured > SLOWED_BY * self.slowness();
        if has_slowed {
            self.slowness.set(measured);
        }
        has_slowed
    }
}

/// Runs our own solution to 28 for that long.
fn slowness(window: Duration) -> f64 {
    let problem = kmp_problems::PROBLEMS[0];
    let input = [Value::Text("a".repeat(HAYSTACK_LENGTH)), "aab".into()];
    let (mut stopwatch, mut searches) = (Stopwatch::start(now()), 0);
    loop {
        black_box(problem.solve(black_box(&input)));
        searches += 1;
        let elapsed = stopwatch.read(now()).wall;
        if elapsed >= window {
            return elapsed.div_duration_f64(searches * USUAL_SEARCH);
        }
    }
}

fn next_tick() -> Duration {
    let before = now();
    let mut times = std::iter::repeat_with(now);
    times.find(|&time| time > before).unwrap_or(before)
}
