//! Tells linear time from worse, by timing the worst cases at two sizes.
//!
//! Four times the input takes about 4 times as long if linear, and about 16 if quadratic. The clock
//! is the processor's, so other programs disturb it little. What noise is left only ever adds time,
//! so each input counts with its fastest run, which also leaves out warm-up.

use std::time::Duration;

use anyhow::Result;
use kmp_values::Value;

use crate::run::program::{Executor, Limits};
use crate::run::verdict::Verdict;
use kmp_problems::Case;
use kmp_problems::Problem;

const LINEAR_UP_TO: f64 = 5.8;
const SUPERLINEAR_FROM: f64 = 8.0;
/// Too quick to time, and quicker than any quadratic solution at these sizes.
const NEGLIGIBLE: Duration = Duration::from_micros(8);
/// A time this long is past any warm-up, and any pause for collecting garbage.
const UNMISTAKABLE: Duration = Duration::from_millis(40);
/// A runtime has had time to compile the hot loops by then.
const WARMED_UP: Duration = Duration::from_millis(300);
const BUDGET: Duration = Duration::from_secs(4);
const MOST_ROUNDS: usize = 12;
const MOST_BYTES: usize = 24 << 20;
const SMALL: usize = 10_000;
const ATTEMPTS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    Linear,
    Superlinear,
    Unclear,
}

impl Class {
    pub fn name(self) -> &'static str {
        match self {
            Self::Linear => "linear",
            Self::Superlinear => "superlinear",
            Self::Unclear => "unclear",
        }
    }
}

pub struct Growth {
    pub class: Class,
    pub sizes: [usize; 2],
    /// The most telling worst case at the greater size, and its time at both.
    pub evidence: Option<(Vec<Value>, [Duration; 2])>,
}

/// One worst case's times, run by run, at the lesser and the greater size.
type Samples = [Vec<Duration>; 2];

/// `has_table` tells that its memory may grow in steps that would look like time, past the limits.
pub(crate) fn measure(
    problem: &Problem,
    executor: &dyn Executor,
    limits: Limits,
    has_table: bool,
) -> Result<Growth> {
    let size = problem.timed_size();
    let (growth, is_too_slow) = measure_at(size, problem, executor, limits)?;
    let is_quick = growth
        .evidence
        .as_ref()
        .is_some_and(|(_, times)| times[1] < UNMISTAKABLE / 4);
    let second_size = match growth.class {
        Class::Unclear if is_too_slow => size / 4,
        // Comparing whole slices is so quick that the loop around it hides it, at small sizes.
        Class::Linear | Class::Unclear if is_quick && !has_table && size <= SMALL => 8 * size,
        // An allocator or a cache may cost more from some size on. That is one step, and no growth.
        Class::Unclear | Class::Superlinear if is_quick => 4 * size,
        _ => return Ok(growth),
    };
    let (second, _) = measure_at(second_size, problem, executor, limits)?;
    Ok(match (growth.class, second.class) {
        (Class::Unclear | Class::Superlinear, Class::Linear) => second,
        (Class::Linear | Class::Unclear, Class::Superlinear) if is_too_slow || !has_table => second,
        _ => growth,
    })
}

/// Also tells whether it ran out of time.
fn measure_at(
    size: usize,
    problem: &Problem,
    executor: &dyn Executor,
    limits: Limits,
) -> Result<(Growth, bool)> {
    let sizes = [size / 4, size];
    let [lesser, greater] = sizes.map(|size| problem.worst_cases(size));
    let pairs = Vec::from_iter(
        lesser
            .iter()
            .zip(&greater)
            .map(|(lesser, greater)| [Case::line_of(lesser), Case::line_of(greater)]),
    );
    // Each pair runs twice in a row, so that a slow solution is known by its first slow case.
    let round = Vec::from_iter(
        pairs
            .iter()
            .flat_map(|pair| pair.iter().chain(pair))
            .map(String::as_str),
    );
    let lines = round.repeat((MOST_BYTES / round.concat().len()).clamp(2, MOST_ROUNDS));

    let mut samples = vec![Samples::default(); pairs.len()];
    let (mut class, mut is_too_slow) = (Class::Unclear, false);
    for attempt in 1..=ATTEMPTS {
        let mut total = Duration::ZERO;
        // Answers are not checked: past the problem's limits, no answer is wrong.
        let ending = executor.run(
            &lines,
            Limits {
                all: BUDGET,
                ..limits
            },
            &mut |index, _, time| {
                let case = &mut samples[index % round.len() / 4];
                case[index % 2].push(time);
                total += time;
                let is_plainly_slow = index % 4 == 3
                    && holds(case, |times| {
                        times[1] > UNMISTAKABLE && ratio(times) > 1.5 * SUPERLINEAR_FROM
                    });
                let is_plainly_linear = (index + 1) % round.len() == 0
                    && total > WARMED_UP
                    && classify(&samples) == Class::Linear;
                !is_plainly_slow && !is_plainly_linear
            },
        )?;
        class = classify(&samples);
        is_too_slow = matches!(
            ending.fault,
            Some(Verdict::OutOfTime(_) | Verdict::OutOfBudget(_))
        );
        // Where only noise can speak against it, it gets a second process before it is called slow.
        let is_settled = class == Class::Linear || (class == Class::Superlinear && attempt > 1);
        if is_settled || ending.fault.is_some() {
            break;
        }
    }
    let timed = greater
        .into_iter()
        .zip(&samples)
        .filter_map(|(case, times)| Some((case, fastest(times, 0, 1)?)));
    let evidence = timed.max_by(|(_, a), (_, b)| {
        telling_ratio(*a)
            .total_cmp(&telling_ratio(*b))
            .then(a[1].cmp(&b[1]))
    });
    Ok((
        Growth {
            class,
            sizes,
            evidence,
        },
        is_too_slow,
    ))
}

/// The best times of the runs `first`, `first + stride` and so on.
fn fastest(samples: &Samples, first: usize, stride: usize) -> Option<[Duration; 2]> {
    let best = |times: &[Duration]| times.iter().skip(first).step_by(stride).min().copied();
    Some([best(&samples[0])?, best(&samples[1])?])
}

pub fn ratio([lesser, greater]: [Duration; 2]) -> f64 {
    greater.as_secs_f64() / lesser.as_secs_f64().max(1e-9)
}

fn telling_ratio(times: [Duration; 2]) -> f64 {
    if times[1] < NEGLIGIBLE {
        0.0
    } else {
        ratio(times)
    }
}

/// A claim must hold in the odd runs and in the even runs alike.
fn holds(samples: &Samples, claim: impl Fn([Duration; 2]) -> bool) -> bool {
    (0..2).all(|half| fastest(samples, half, 2).is_some_and(&claim))
}

fn classify(samples: &[Samples]) -> Class {
    if samples
        .iter()
        .any(|case| holds(case, |times| telling_ratio(times) >= SUPERLINEAR_FROM))
    {
        Class::Superlinear
    } else if samples
        .iter()
        .all(|case| holds(case, |times| telling_ratio(times) <= LINEAR_UP_TO))
    {
        Class::Linear
    } else {
        Class::Unclear
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use pretty_assertions::assert_eq;
    use rstest::rstest;

    #[rstest]
    #[case::four_times(&[10, 10], &[40, 41], Class::Linear)]
    #[case::sixteen_times(&[10, 10], &[160, 170], Class::Superlinear)]
    #[case::between(&[10, 10], &[70, 70], Class::Unclear)]
    #[case::one_noisy_round(&[10, 10], &[40, 400], Class::Unclear)]
    #[case::warm_up(&[90, 50, 10, 10], &[900, 700, 40, 40], Class::Linear)]
    #[case::one_round_only(&[10], &[160], Class::Unclear)]
    #[case::too_quick_to_time(&[0, 0], &[2, 2], Class::Linear)]
    fn classifies(#[case] lesser: &[u64], #[case] greater: &[u64], #[case] expected: Class) {
        let samples = [lesser, greater]
            .map(|times| times.iter().copied().map(Duration::from_micros).collect());
        assert_eq!(classify(&[samples]), expected);
    }
}
