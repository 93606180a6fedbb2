//! Times a few families at two sizes.
//!
//! Noise only ever adds time, so each input counts with its fastest run, which also leaves out warm-up.

use std::ops::ControlFlow::{Break, Continue};
use std::time::Duration;

use anyhow::Result;
use kmp_messages::{message, sentences};
use kmp_problems::{Case, Family};
use kmp_values::{Signature, compact};

use super::class::Growth::{self, Linear, Superlinear, Unclear};
use super::class::{Measured, SIZE_RATIO};
use super::clock::{Clock, Times, ratio};
use crate::budgets::EXPERIMENT;
use crate::host::Program;
use crate::protocol::Input;
use crate::run::limits::Limits;
use crate::run::test_suite::TestSuite;
use crate::verdict::VerdictKind;

/// A time this long is past any warm-up, and any pause for collecting garbage.
const UNMISTAKABLE: Duration = Duration::from_millis(40);
/// A runtime that compiles the hot loops has had time to by then.
const WARMED_UP: Duration = Duration::from_millis(300);
/// One process runs at most this many rounds, of at most this many bytes in all.
const MAX_ROUNDS: usize = 12;
const MAX_BYTES: usize = 24 << 20;
const MAX_PROCESSES: usize = 3;
/// Up to this size, comparing whole slices is so quick that the loop around it hides it.
const LARGEST_HIDDEN: usize = 10_000;
/// In a round, each family runs at the lesser and the greater size, twice.
const RUNS_PER_CASE: usize = 4;
/// A ratio that no noise explains, so that timing need not go on.
const PLAINLY_SUPERLINEAR: f64 = 12.0;

/// One family's times, run by run, at the lesser and the greater size.
type Samples = [Vec<Duration>; 2];

struct Timing {
    growth: Growth,
    /// The greater of the two.
    size: usize,
    clock: Clock,
    /// The family that grew most, and its times.
    steepest: Option<(Family, Times)>,
    is_too_slow: bool,
}

/// `has_table` tells that its memory may grow in steps that would look like time, past the limits.
pub(super) async fn measure(
    suite: TestSuite<'_>,
    program: &dyn Program,
    families: &[Family],
    has_table: bool,
) -> Result<Measured> {
    let mut timing = time_at(suite, program, families, suite.problem.timed_size()).await?;
    if let Some(size) = timing.next_size(has_table) {
        let second = time_at(suite, program, families, size).await?;
        let overrules = match (timing.growth, second.growth) {
            (Unclear | Superlinear, Linear) => true,
            (Superlinear, Unclear) => !second.is_too_slow && second.steepest.is_some(),
            (Linear | Unclear, Superlinear) => timing.is_too_slow || !has_table,
            _ => false,
        };
        if overrules {
            timing = second;
        }
    }
    let class = Some((timing.growth, timing.describe(&suite.problem.signature)));
    let slow = timing.steepest.filter(|_| timing.growth == Superlinear);
    Ok(Measured {
        class,
        slow_families: Vec::from_iter(slow.map(|(family, _)| family)),
    })
}

impl Timing {
    /// At which to time it once more, if this one is not enough.
    fn next_size(&self, has_table: bool) -> Option<usize> {
        let time = self
            .steepest
            .as_ref()
            .map_or(Duration::MAX, |(_, times)| times[1]);
        let is_quick = time < UNMISTAKABLE / SIZE_RATIO as u32;
        let may_compare_slices = !has_table && self.size <= LARGEST_HIDDEN;
        match self.growth {
            Unclear if self.is_too_slow => Some(self.size / SIZE_RATIO),
            Linear | Unclear if is_quick && may_compare_slices => Some(2 * SIZE_RATIO * self.size),
            // An allocator, a cache or a collector may cost more from some size on. That is one step,
            // so a solution that could be that quick is called superlinear only if it happens twice.
            Superlinear if time < UNMISTAKABLE => Some(SIZE_RATIO * self.size),
            Unclear if is_quick => Some(SIZE_RATIO * self.size),
            _ => None,
        }
    }

    fn describe(&self, signature: &Signature) -> String {
        let (lesser, greater, unit) = (self.size / SIZE_RATIO, self.size, signature.unit());
        let too_short = |(_, times): &(_, Times)| self.clock.bound_if_too_short(*times);
        let evidence = match (&self.steepest, self.steepest.as_ref().and_then(too_short)) {
            (_, Some(bound)) => {
                message!(
                    complexity_too_quick,
                    greater,
                    unit,
                    time = format!("{bound:.0?}")
                )
            }
            (Some((family, times)), _) => message!(
                complexity_times,
                lesser,
                greater,
                unit,
                first = format!("{:.1?}", times[0]),
                second = format!("{:.1?}", times[1]),
                ratio = format!("{:.1}", ratio(*times)),
                input = compact::input(signature, &family.at(greater))
            ),
            (None, _) => message!(complexity_untimed, greater, unit),
        };
        let past_limits = (greater > signature.longest()).then(|| message!(complexity_past_limits));
        sentences([evidence].into_iter().chain(past_limits))
    }
}

async fn time_at(
    suite: TestSuite<'_>,
    program: &dyn Program,
    families: &[Family],
    size: usize,
) -> Result<Timing> {
    let lines =
        |family: &Family| [size / SIZE_RATIO, size].map(|size| Case::line_of(&family.at(size)));
    let pairs: Vec<_> = families.iter().map(lines).collect();
    // Each pair runs twice in a row, so that a slow solution is known by its first slow case.
    let round = pairs.iter().flat_map(|pair| pair.iter().chain(pair));
    let round: Vec<_> = round.map(|line| Input::new(line, None)).collect();
    let round_bytes: usize = round.iter().map(|input| input.line.len()).sum();
    // Answers are not checked: past the problem's limits, none is wrong.
    let inputs = round.repeat((MAX_BYTES / round_bytes).clamp(2, MAX_ROUNDS));
    let limits = Limits {
        total: EXPERIMENT,
        ..suite.limits()
    };

    let clock = Clock::new(program.runtime().clock_tick, size);
    let needs_to_warm_up = !program.runtime().warm_up.is_zero();
    let (mut samples, mut is_too_slow) = (vec![Samples::default(); pairs.len()], false);
    for process in 1..=MAX_PROCESSES {
        let mut total = Duration::ZERO;
        let mut sample_until_plain = |index: usize, _, time| {
            let case = &mut samples[index % round.len() / RUNS_PER_CASE];
            case[index % 2].push(time);
            total += time;
            let has_finished = |runs: usize| (index + 1).is_multiple_of(runs);
            let is_slow = has_finished(RUNS_PER_CASE) && is_plainly_superlinear(clock, case);
            let is_linear = has_finished(round.len())
                && (total > WARMED_UP || !needs_to_warm_up)
                && classify(clock, &samples) == Linear;
            if is_slow || is_linear {
                Break(())
            } else {
                Continue(())
            }
        };
        let result = program
            .observe(&inputs, limits, &mut sample_until_plain)
            .await?;
        is_too_slow = result.verdict.kind() == VerdictKind::TimeLimit;
        // Where only noise can speak against it, it gets a second process before it is called slow.
        let is_settled = match classify(clock, &samples) {
            Linear => true,
            Superlinear => {
                process > 1
                    || samples
                        .iter()
                        .any(|case| is_plainly_superlinear(clock, case))
            }
            // No further run makes a time long enough for the clock.
            Unclear => samples
                .iter()
                .all(|case| holds(case, |times| clock.bound_if_too_short(times).is_some())),
        };
        if is_settled || !result.is_accepted() {
            break;
        }
    }
    let timed = families.iter().cloned().zip(&samples);
    let timed = timed.filter_map(|(case, times)| Some((case, fastest(times, 0, 1)?)));
    let steepest = timed.max_by(|&(_, a), &(_, b)| {
        // Among squares, ratios differ only by noise. The slowest is likeliest to meet the limit.
        let slowness = |times: Times| clock.is_superlinear(times).then_some(times[1]);
        let by_ratio = clock.least_ratio(a).total_cmp(&clock.least_ratio(b));
        slowness(a)
            .cmp(&slowness(b))
            .then(by_ratio)
            .then(a[1].cmp(&b[1]))
    });
    Ok(Timing {
        growth: classify(clock, &samples),
        size,
        clock,
        steepest,
        is_too_slow,
    })
}

/// The best times of the runs `first`, `first + stride` and so on.
fn fastest(samples: &Samples, first: usize, stride: usize) -> Option<Times> {
    let best = |times: &[Duration]| times.iter().skip(first).step_by(stride).min().copied();
    Some([best(&samples[0])?, best(&samples[1])?])
}

/// A claim must hold in the odd runs and in the even runs alike.
fn holds(samples: &Samples, claim: impl Fn(Times) -> bool) -> bool {
    (0..2).all(|half| fastest(samples, half, 2).is_some_and(&claim))
}

fn is_plainly_superlinear(clock: Clock, case: &Samples) -> bool {
    holds(case, |times| {
        times[1] > UNMISTAKABLE && clock.least_ratio(times) > PLAINLY_SUPERLINEAR
    })
}

fn classify(clock: Clock, samples: &[Samples]) -> Growth {
    let is_superlinear = |case| holds(case, |times| clock.is_superlinear(times));
    let is_linear = |case| holds(case, |times| clock.is_linear(times));
    if samples.iter().any(is_superlinear) {
        Superlinear
    } else if samples.iter().all(is_linear) {
        Linear
    } else {
        Unclear
    }
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::four_times(&[10, 10], &[40, 41], Growth::Linear)]
    #[case::sixteen_times(&[10, 10], &[160, 170], Growth::Superlinear)]
    #[case::between(&[10, 10], &[70, 70], Growth::Unclear)]
    #[case::one_noisy_round(&[10, 10], &[40, 400], Growth::Unclear)]
    #[case::warm_up(&[90, 50, 10, 10], &[900, 700, 40, 40], Growth::Linear)]
    #[case::one_round_only(&[10], &[160], Growth::Unclear)]
    #[case::too_quick_to_time(&[0, 0], &[2, 2], Growth::Linear)]
    fn classifies(#[case] lesser: &[u64], #[case] greater: &[u64], #[case] expected: Growth) {
        let samples = [lesser, greater]
            .map(|times| times.iter().copied().map(Duration::from_micros).collect());
        let clock = Clock::new(Duration::ZERO, 10_000);
        assert_eq!(classify(clock, &[samples]), expected);
    }

    #[rstest]
    #[case::from_nothing_to_a_tick(10_000, [0, 1], Growth::Unclear)]
    #[case::seven_ticks_may_be_under_four_times(10_000, [1, 7], Growth::Unclear)]
    #[case::too_quick_for_a_square_of_this_size(80_000, [0, 1], Growth::Linear)]
    #[case::four_times(10_000, [10, 41], Growth::Linear)]
    #[case::sixteen_times(10_000, [2, 32], Growth::Superlinear)]
    #[case::sixteen_times_at_a_great_size(1_000_000, [2, 32], Growth::Superlinear)]
    fn a_clock_of_whole_milliseconds_claims_only_what_it_shows(
        #[case] size: usize,
        #[case] milliseconds: [u64; 2],
        #[case] expected: Growth,
    ) {
        let samples = milliseconds.map(|time| vec![Duration::from_millis(time); 2]);
        let clock = Clock::new(Duration::from_millis(1), size);
        assert_eq!(classify(clock, &[samples]), expected);
    }
}
