//! Times a run by the wall's clock, without the time for which the browser had frozen the page.

use std::time::Duration;

use kmp_judge::Usage;

/// A run is looked at every few milliseconds. Of a longer gap, no more than this was surely its own.
const LONGEST_GAP: Duration = Duration::from_millis(50);

pub(crate) struct Stopwatch {
    last_read: Duration,
    usage: Usage,
}

impl Stopwatch {
    pub(crate) fn start(now: Duration) -> Self {
        Self {
            last_read: now,
            usage: Usage::default(),
        }
    }

    /// It knows nothing of memory.
    pub(crate) fn read(&mut self, now: Duration) -> Usage {
        let gap = now.saturating_sub(self.last_read);
        self.last_read = now;
        self.usage.wall += gap.min(LONGEST_GAP);
        self.usage.paused += gap.saturating_sub(LONGEST_GAP);
        self.usage.processor = self.usage.wall;
        self.usage
    }
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;

    use super::*;

    #[test]
    fn a_minute_in_a_frozen_tab_is_not_counted() {
        let mut stopwatch = Stopwatch::start(Duration::from_millis(100));
        let usage =
            [105, 110, 60_110, 60_115].map(|now| stopwatch.read(Duration::from_millis(now)));
        let times = usage.map(|usage| [usage.processor, usage.paused].map(|time| time.as_millis()));
        assert_eq!(times, [[5, 0], [10, 0], [60, 59_950], [65, 59_950]]);
    }
}
