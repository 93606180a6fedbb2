//! Tries first the lines that the cause points at, so that a fix agrees with it.

use std::ops::RangeInclusive;

use kmp_code::{Kind, SourceFile};

use super::mutant::Mutant;

/// A mutant's rank counts in halves of a step of priority. It gains this many for being on the
/// cause's own line, or in the loop or the function around that.
const GAIN_ON_THE_LINE: usize = 3;
const GAIN_NEARBY: usize = 2;

pub(super) struct Region {
    line: usize,
    nearby: RangeInclusive<usize>,
}

impl Region {
    pub(super) fn around(file: &SourceFile, line: Option<usize>) -> Self {
        // No change is on line 0.
        let line = line.unwrap_or(0);
        let around = |kind| {
            file.all(kind)
                .map(|node| node.line()..=node.last_line())
                .filter(move |lines| lines.contains(&line))
        };
        let (outermost_loop, innermost_function) =
            (around(Kind::Loop).next(), around(Kind::Function).last());
        Self {
            line,
            nearby: outermost_loop.or(innermost_function).unwrap_or(line..=line),
        }
    }

    /// The lower, the sooner it is tried.
    pub(super) fn rank(&self, mutant: &Mutant) -> usize {
        let gain = match mutant.lines() {
            lines if lines.contains(&self.line) => GAIN_ON_THE_LINE,
            lines if lines.iter().any(|line| self.nearby.contains(line)) => GAIN_NEARBY,
            _ => 0,
        };
        2 * mutant.priority() as usize + GAIN_ON_THE_LINE - gain
    }
}
