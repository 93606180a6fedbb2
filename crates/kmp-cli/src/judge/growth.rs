//! Tells linear time from worse, by timing the worst cases at two lengths.
//!
//! Four times the input takes about 4 times as long if linear, and about 16 if quadratic. Noise
//! only ever adds time, so each input counts with its fastest run, which also leaves out warm-up.

use std::time::Duration;

use anyhow::Result;
use serde::Serialize;

use super::runner::{Limits, Subject};
use crate::problems::Problem;

const LINEAR_UP_TO: f64 = 5.8;
const SUPERLINEAR_FROM: f64 = 8.0;
/// Too quick to time, and quicker than any quadratic solution at these lengths.
const NEGLIGIBLE: Duration = Duration::from_micros(4);
/// Shorter inputs hide growth behind fixed costs.
const SHORTEST_TELLING: usize = 10_000;
const ROUNDS: usize = 24;
const BUDGETS: [Duration; 2] = [Duration::from_millis(400), Duration::from_secs(5)];

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Class {
    Linear,
    Superlinear,
    Unclear,
}

pub struct Growth {
    pub class: Class,
    pub lengths: [usize; 2],
    /// The most telling worst case at the greater length, and its time at both.
    pub evidence: Option<(Vec<String>, [Duration; 2])>,
}

/// One worst case's times, round by round, at the lesser and the greater length.
type Samples = [Vec<Duration>; 2];

pub fn measure(problem: &Problem, subject: &dyn Subject, time_limit: Duration) -> Result<Growth> {
    let longest = SHORTEST_TELLING.max(*problem.lengths.end());
    let lengths = [longest / 4, longest];
    let [lesser, greater] = lengths.map(problem.worst_cases);
    let round = Vec::from_iter(
        lesser
            .iter()
            .zip(&greater)
            .flat_map(|(a, b)| [a.join(" "), b.join(" ")]),
    );
    let inputs = Vec::from_iter(round.iter().map(String::as_str)).repeat(ROUNDS);

    let mut samples = vec![Samples::default(); greater.len()];
    let mut class = Class::Unclear;
    for budget in BUDGETS {
        // Answers are not checked: past the problem's limits, no answer is wrong.
        subject.run(
            &inputs,
            Limits::quiet(time_limit, budget),
            &mut |index, _, time| {
                samples[index % round.len() / 2][index % 2].push(time);
                true
            },
        )?;
        class = classify(&samples);
        if class != Class::Unclear {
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
    Ok(Growth {
        class,
        lengths,
        evidence,
    })
}

/// The best times of the rounds `first`, `first + stride` and so on.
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

/// A claim must hold in the odd rounds and in the even rounds alike.
fn classify(samples: &[Samples]) -> Class {
    let holds = |samples: &Samples, claim: fn(f64) -> bool| {
        (0..2)
            .all(|half| fastest(samples, half, 2).is_some_and(|times| claim(telling_ratio(times))))
    };
    if samples
        .iter()
        .any(|case| holds(case, |ratio| ratio >= SUPERLINEAR_FROM))
    {
        Class::Superlinear
    } else if samples
        .iter()
        .all(|case| holds(case, |ratio| ratio <= LINEAR_UP_TO))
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
