//! When runs are evidence enough, for what a piece of code is meant to do and for blaming it.

use std::iter::Sum;

use crate::record::sample::{Run, Sample};

/// Fewer observations than this could agree by chance.
const MIN_OBSERVATIONS: usize = 5;
/// A departure is to blame only if failing runs show it more often than passing ones, by this share.
const MIN_CONTRAST: f64 = 0.25;
/// With fewer values than this, a constant would fit a candidate's role.
pub(super) const MIN_DISTINCT_VALUES: usize = 3;

// The share of observations, on passing runs, that must agree with each role.

/// For a helper's results, a list or an accepted candidate. A wrong one may still pass, by luck.
pub(super) const MIN_FIT: f64 = 0.8;
/// For a helper's results other than the commonest, which a constant would match.
pub(super) const MIN_RARE_RESULT_FIT: f64 = 0.5;
/// For a table's entries. It is low, since the right table must also cure the failure.
pub(super) const MIN_TABLE_FIT: f64 = 0.3;
/// For a cursor, where it or the matched length is not 0.
pub(super) const MIN_CURSOR_FIT: f64 = 0.6;
/// For a cursor's value after its loop, which is otherwise not looked at.
pub(super) const MIN_FINAL_CURSOR_FIT: f64 = 0.85;

/// How many observations agree with a hypothesis.
#[derive(Clone, Copy, Default)]
pub(super) struct Agreement {
    agreeing: usize,
    total: usize,
}

impl Agreement {
    pub(super) fn of(observations: impl IntoIterator<Item = bool>) -> Self {
        observations
            .into_iter()
            .map(|agrees| Self {
                agreeing: agrees.into(),
                total: 1,
            })
            .sum()
    }

    /// 0 if nothing was observed.
    pub(super) fn share(self) -> f64 {
        self.agreeing as f64 / self.total.max(1) as f64
    }

    pub(super) fn reaches(self, share: f64) -> bool {
        self.total >= MIN_OBSERVATIONS && self.share() >= share
    }

    pub(super) fn is_perfect(self) -> bool {
        self.reaches(1.0)
    }
}

impl Sum for Agreement {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), |sum, part| Self {
            agreeing: sum.agreeing + part.agreeing,
            total: sum.total + part.total,
        })
    }
}

/// Whether a departure from a hypothesis goes with failing.
pub(super) fn goes_with_failure<'a>(
    sample: &'a Sample<'a>,
    departs: impl Fn(&'a Run<'a>) -> bool,
) -> bool {
    let share = |fails: bool| {
        Agreement::of(
            sample
                .all()
                .filter(|run| run.fails() == fails)
                .map(&departs),
        )
        .share()
    };
    let among_passing = share(false);
    // Another bug may be behind most of the failures.
    among_passing == 0.0 || share(true) - among_passing >= MIN_CONTRAST
}

/// Of hypotheses that each come with their fit, the first of the best.
pub(super) fn best_fit<T>(fitted: impl DoubleEndedIterator<Item = (f64, T)>) -> Option<T> {
    let best = fitted.rev().max_by(|(a, _), (b, _)| a.total_cmp(b));
    best.map(|(_, hypothesis)| hypothesis)
}
