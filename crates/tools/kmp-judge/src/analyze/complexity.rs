//! Tells linear time from worse, by timing the worst cases at two sizes.
//!
//! Four times the input takes about 4 times as long if linear, and about 16 if quadratic. The clock
//! is the processor's, so other programs disturb it little. What noise is left only ever adds time,
//! so each input counts with its fastest run, which also leaves out warm-up.

use std::ops::ControlFlow::{Break, Continue};
use std::time::Duration;

use ComplexityClass::{Linear, Superlinear, Unclear};
use anyhow::Result;
use kmp_messages::{message, sentences};
use kmp_problems::{Case, Problem};
use kmp_values::{Signature, Value, compact};
use serde::Serialize;

use crate::budgets::EXPERIMENT;
use crate::host::Program;
use crate::protocol::Input;
use crate::run::limits::Limits;
use crate::verdict::VerdictKind;

/// The greater size is this many times the lesser.
const SIZE_RATIO: usize = 4;
/// Linear time, with room for caches and a logarithm; and halfway, as a ratio, to quadratic.
const LINEAR_UP_TO: f64 = 5.8;
const SUPERLINEAR_FROM: f64 = 8.0;
/// Too quick to time, and quicker than any quadratic solution at these sizes.
const NEGLIGIBLE: Duration = Duration::from_micros(8);
/// A time this long is past any warm-up, and any pause for collecting garbage.
const UNMISTAKABLE: Duration = Duration::from_millis(40);
/// A runtime has had time to compile the hot loops by then.
const WARMED_UP: Duration = Duration::from_millis(300);
/// One process runs at most this many rounds, of at most this many bytes in all.
const MAX_ROUNDS: usize = 12;
const MAX_BYTES: usize = 24 << 20;
const MAX_PROCESSES: usize = 3;
/// Up to this size, comparing whole slices is so quick that the loop around it hides it.
const LARGEST_HIDDEN: usize = 10_000;
/// In a round, each worst case runs at the lesser and the greater size, twice.
const RUNS_PER_CASE: usize = 4;
/// A ratio that no noise explains, so that timing need not go on.
const PLAINLY_SUPERLINEAR: f64 = 12.0;

/// The names in JSON are promised.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum ComplexityClass {
    Linear,
    Superlinear,
    Unclear,
}

impl ComplexityClass {
    pub fn in_words(self) -> String {
        match self {
            Linear => message!(complexity_linear),
            Superlinear => message!(complexity_superlinear),
            Unclear => message!(complexity_unclear),
        }
    }
}

pub(crate) struct Complexity {
    pub(crate) class: ComplexityClass,
    pub(crate) sizes: [usize; 2],
    /// The most telling worst case at the greater size, and its time at both.
    pub(crate) evidence: Option<(Vec<Value>, [Duration; 2])>,
}

/// One worst case's times, run by run, at the lesser and the greater size.
type Samples = [Vec<Duration>; 2];

/// `has_table` tells that its memory may grow in steps that would look like time, past the limits.
pub(crate) async fn measure(
    problem: &Problem,
    program: &dyn Program,
    limits: Limits,
    has_table: bool,
) -> Result<Complexity> {
    let size = problem.timed_size();
    let measure_at = |size| measure_at(size, problem, program, limits);
    let first = measure_at(size).await?;
    let time = first
        .complexity
        .evidence
        .as_ref()
        .map_or(Duration::MAX, |(_, times)| times[1]);
    let is_quick = time < UNMISTAKABLE / SIZE_RATIO as u32;
    let second = match first.complexity.class {
        Unclear if first.is_too_slow => measure_at(size / SIZE_RATIO).await?,
        Linear | Unclear if is_quick && !has_table && size <= LARGEST_HIDDEN => {
            measure_at(2 * SIZE_RATIO * size).await?
        }
        // An allocator, a cache or a collector may cost more from some size on. That is one step,
        // so a solution that could be that quick is called superlinear only if it happens twice.
        Superlinear if time < UNMISTAKABLE => measure_at(SIZE_RATIO * size).await?,
        Unclear if is_quick => measure_at(SIZE_RATIO * size).await?,
        _ => return Ok(first.complexity),
    };
    Ok(match (first.complexity.class, second.complexity.class) {
        (Unclear | Superlinear, Linear) => second.complexity,
        (Superlinear, Unclear) if !second.is_too_slow && second.complexity.evidence.is_some() => {
            second.complexity
        }
        (Linear | Unclear, Superlinear) if first.is_too_slow || !has_table => second.complexity,
        _ => first.complexity,
    })
}

struct Measurement {
    complexity: Complexity,
    is_too_slow: bool,
}

async fn measure_at(
    size: usize,
    problem: &Problem,
    program: &dyn Program,
    limits: Limits,
) -> Result<Measurement> {
    let sizes = [size / SIZE_RATIO, size];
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

    let mut samples = vec![Samples::default(); pairs.len()];
    let mut verdict = VerdictKind::Accepted;
    for process in 1..=MAX_PROCESSES {
        let is_plain;
        (verdict, is_plain) = time_rounds(program, &round, limits, &mut samples).await?;
        // Where only noise can speak against it, it gets a second process before it is called slow.
        let class = classify(&samples);
        if is_plain
            || class == Linear
            || (class == Superlinear && process > 1)
            || verdict != VerdictKind::Accepted
        {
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
    Ok(Measurement {
        complexity: Complexity {
            class: classify(&samples),
            sizes,
            evidence,
        },
        is_too_slow: verdict == VerdictKind::TimeLimit,
    })
}

/// Adds to `samples`, until the class is plain. Answers are not checked: past the problem's limits,
/// none is wrong.
async fn time_rounds(
    program: &dyn Program,
    round: &[&str],
    limits: Limits,
    samples: &mut [Samples],
) -> Result<(VerdictKind, bool)> {
    let lines = round.repeat((MAX_BYTES / round.concat().len()).clamp(2, MAX_ROUNDS));
    let mut total = Duration::ZERO;
    let (inputs, mut is_plain) = (
        Vec::from_iter(lines.iter().map(|line| Input::new(line, None))),
        false,
    );
    let result = program
        .observe(
            &inputs,
            Limits {
                total: EXPERIMENT,
                ..limits
            },
            &mut |index, _, time| {
                let case = &mut samples[index % round.len() / RUNS_PER_CASE];
                case[index % 2].push(time);
                total += time;
                let is_plainly_slow = (index + 1) % RUNS_PER_CASE == 0
                    && holds(case, |times| {
                        times[1] > UNMISTAKABLE && ratio(times) > PLAINLY_SUPERLINEAR
                    });
                is_plain = is_plainly_slow
                    || ((index + 1) % round.len() == 0
                        && total > WARMED_UP
                        && classify(samples) == Linear);
                if is_plain { Break(()) } else { Continue(()) }
            },
        )
        .await?;
    Ok((result.verdict.kind(), is_plain))
}

impl Complexity {
    pub(crate) fn describe(&self, signature: &Signature) -> String {
        let ([lesser, greater], unit) = (self.sizes, signature.unit());
        let evidence = match &self.evidence {
            Some((input, times)) => message!(
                complexity_times,
                lesser,
                greater,
                unit,
                first = format!("{:.1?}", times[0]),
                second = format!("{:.1?}", times[1]),
                ratio = format!("{:.1}", ratio(*times)),
                input = compact::input(signature, input)
            ),
            None => message!(complexity_untimed, greater, unit),
        };
        let past_limits = (greater > signature.longest()).then(|| message!(complexity_past_limits));
        sentences([evidence].into_iter().chain(past_limits))
    }
}

/// The best times of the runs `first`, `first + stride` and so on.
fn fastest(samples: &Samples, first: usize, stride: usize) -> Option<[Duration; 2]> {
    let best = |times: &[Duration]| times.iter().skip(first).step_by(stride).min().copied();
    Some([best(&samples[0])?, best(&samples[1])?])
}

fn ratio([lesser, greater]: [Duration; 2]) -> f64 {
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

fn classify(samples: &[Samples]) -> ComplexityClass {
    if samples
        .iter()
        .any(|case| holds(case, |times| telling_ratio(times) >= SUPERLINEAR_FROM))
    {
        ComplexityClass::Superlinear
    } else if samples
        .iter()
        .all(|case| holds(case, |times| telling_ratio(times) <= LINEAR_UP_TO))
    {
        ComplexityClass::Linear
    } else {
        ComplexityClass::Unclear
    }
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::four_times(&[10, 10], &[40, 41], ComplexityClass::Linear)]
    #[case::sixteen_times(&[10, 10], &[160, 170], ComplexityClass::Superlinear)]
    #[case::between(&[10, 10], &[70, 70], ComplexityClass::Unclear)]
    #[case::one_noisy_round(&[10, 10], &[40, 400], ComplexityClass::Unclear)]
    #[case::warm_up(&[90, 50, 10, 10], &[900, 700, 40, 40], ComplexityClass::Linear)]
    #[case::one_round_only(&[10], &[160], ComplexityClass::Unclear)]
    #[case::too_quick_to_time(&[0, 0], &[2, 2], ComplexityClass::Linear)]
    fn classifies(
        #[case] lesser: &[u64],
        #[case] greater: &[u64],
        #[case] expected: ComplexityClass,
    ) {
        let samples = [lesser, greater]
            .map(|times| times.iter().copied().map(Duration::from_micros).collect());
        assert_eq!(classify(&[samples]), expected);
    }
}
