//! What two times show of growth, given the step of the clock that took them.

use std::time::Duration;

use super::class::SUPERLINEAR_RATIO;

/// Linear time, with room for caches and a logarithm.
const LINEAR_UP_TO: f64 = 5.8;
/// Too quick to time, and quicker than any quadratic solution at the sizes that are timed.
const NEGLIGIBLE: Duration = Duration::from_micros(8);
/// A coarse clock cannot compare times of fewer ticks than this.
const MIN_TICKS: u32 = 10;
/// Quadratic work takes several times n² of these, even in `memcmp`.
const SECONDS_PER_SQUARE: f64 = 1e-12;

/// At the lesser size, and at the greater.
pub(super) type Times = [Duration; 2];

/// A time that it gives may be short by up to a tick.
#[derive(Clone, Copy)]
pub(super) struct Clock {
    tick: Duration,
    negligible: Duration,
}

impl Clock {
    /// `size` is the greater.
    pub(super) fn new(tick: Duration, size: usize) -> Self {
        let below_quadratic = Duration::from_secs_f64(SECONDS_PER_SQUARE * (size as f64).powi(2));
        Self {
            tick,
            negligible: below_quadratic.min(MIN_TICKS * tick).max(NEGLIGIBLE),
        }
    }

    /// The ratio is at least this. It is 0 if the times are too short to compare.
    pub(super) fn least_ratio(self, [lesser, greater]: Times) -> f64 {
        match self.is_negligible(greater) {
            true => 0.0,
            false => ratio([lesser + self.tick, greater]),
        }
    }

    pub(super) fn is_superlinear(self, times: Times) -> bool {
        self.least_ratio(times) >= SUPERLINEAR_RATIO as f64
    }

    pub(super) fn is_linear(self, [lesser, greater]: Times) -> bool {
        self.is_negligible(greater) || ratio([lesser, greater + self.tick]) <= LINEAR_UP_TO
    }

    /// If their ratio would mislead a reader: a time that both are below.
    pub(super) fn bound_if_too_short(self, [_, greater]: Times) -> Option<Duration> {
        Some(MIN_TICKS * self.tick).filter(|&bound| greater < bound)
    }

    fn is_negligible(self, time: Duration) -> bool {
        time + self.tick < self.negligible
    }
}

pub(super) fn ratio([lesser, greater]: Times) -> f64 {
    greater.as_secs_f64() / lesser.as_secs_f64().max(1e-9)
}
