//! Says what a solution's wrong answers have in common.

use std::cmp::Ordering;

use anyhow::Result;
use kmp_messages::{id, message};
use kmp_problems::Case;
use kmp_values::{Signature, Type, Value};

use crate::host::Program;
use crate::run::test_suite::TestSuite;
use crate::verdict::Verdict;

/// Fewer could agree by chance.
const FEWEST: usize = 5;

/// Sentences that hold for the case that is shown, and for a wide sample of the other failures.
pub(crate) async fn describe(
    suite: TestSuite<'_>,
    program: &dyn Program,
    shown: &Case,
    verdict: &Verdict,
) -> Result<Vec<String>> {
    let Verdict::WrongAnswer(actual) = verdict else {
        return Ok(Vec::new());
    };
    let mut wrong = suite.sample_failures(program).await?;
    wrong.retain(|(case, _)| case.line != shown.line);
    wrong.push((shown, actual.clone()));
    Ok(patterns(&suite.problem.signature, &wrong))
}

fn patterns(signature: &Signature, wrong: &[(&Case, Value)]) -> Vec<String> {
    if wrong.len() < FEWEST {
        return Vec::new();
    }
    let claims = [of_answers(signature, wrong), of_inputs(signature, wrong)];
    claims
        .into_iter()
        .flatten()
        .map(|claim| message!(in_all_sampled, count = wrong.len(), claim))
        .collect()
}

/// What all the items are, if they are all the same.
fn shared<T: PartialEq>(mut items: impl Iterator<Item = T>) -> Option<T> {
    let first = items.next()?;
    items.all(|item| item == first).then_some(first)
}

fn of_answers(signature: &Signature, wrong: &[(&Case, Value)]) -> Option<String> {
    let is_none = |value: &Value| matches!(value, Value::Integer(-1) | Value::Boolean(false));
    if wrong
        .iter()
        .any(|(_, actual)| actual.kind() != Some(signature.returns))
    {
        return None;
    } else if wrong.iter().all(|(case, _)| is_none(&case.expected)) {
        return Some(message!(only_false_matches));
    } else if wrong.iter().all(|(_, actual)| is_none(actual)) {
        return Some(message!(only_missed_matches));
    }
    let measure = |value: &Value| match value {
        Value::Integer(number) => i128::from(*number),
        _ => value.size() as i128,
    };
    let excesses = || {
        wrong
            .iter()
            .map(|(case, actual)| measure(actual) - measure(&case.expected))
    };
    let too = match (
        signature.returns,
        shared(excesses().map(|excess| excess.cmp(&0)))?,
    ) {
        (_, Ordering::Equal) => return None,
        (Type::Integer, Ordering::Greater) => id::answer_too_large,
        (Type::Integer, Ordering::Less) => id::answer_too_small,
        (_, Ordering::Greater) => id::answer_too_long,
        (_, Ordering::Less) => id::answer_too_short,
    };
    Some(match shared(excesses()).map(i128::abs) {
        Some(1) => message!(answer_is_off_by_one, too),
        Some(excess) => message!(answer_is_off_by, excess, too),
        None => message!(answer_is_off, too),
    })
}

fn of_inputs(signature: &Signature, wrong: &[(&Case, Value)]) -> Option<String> {
    let sizes = Vec::from_iter(
        wrong
            .iter()
            .map(|(case, _)| Vec::from_iter(case.input(signature).iter().map(Value::size))),
    );
    for (index, parameter) in signature.parameters.iter().enumerate() {
        if let Some(size @ 1..) = shared(sizes.iter().map(|sizes| sizes[index])) {
            return Some(message!(size_is_always, name = parameter.name, size));
        }
    }
    match signature.parameters {
        [first, second] if first.kind == Type::Text && second.kind == Type::Text => {
            match shared(sizes.iter().map(|sizes| sizes[0].cmp(&sizes[1])))? {
                Ordering::Equal => Some(message!(lengths_are_equal)),
                Ordering::Less => Some(message!(
                    one_is_longer,
                    longer = second.name,
                    shorter = first.name
                )),
                Ordering::Greater => None,
            }
        }
        [only] => shared(sizes.iter().map(|sizes| sizes[0] % 2)).map(|parity| {
            if parity == 0 {
                message!(length_is_even, name = only.name)
            } else {
                message!(length_is_odd, name = only.name)
            }
        }),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use kmp_values::Parameter;
    use pretty_assertions::assert_eq;
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::false_matches(|size| (size + 1, -1, 0), "it reports a match where there is none: it never misses one")]
    #[case::missed_matches(|size| (size + 1, 0, -1), "it misses a match: it never reports a false one")]
    #[case::one_too_large(|size| (size + 1, size, size + 1), "the answer is one too large")]
    #[case::equal_lengths(|size| (size, 2, size % 2 * 3), "the lengths are equal")]
    fn finds_the_one_thing(#[case] failure: fn(i64) -> (i64, i64, i64), #[case] claim: &str) {
        const PARAMETERS: [Parameter; 2] =
            [Parameter::text("a", 0..=9), Parameter::text("b", 0..=9)];
        let signature = Signature {
            method: "f",
            parameters: &PARAMETERS,
            returns: Type::Integer,
        };
        let failures = Vec::from_iter((1..=5).map(|size| {
            let (first, expected, actual) = failure(size);
            let line = ["a".repeat(first as usize), "a".repeat(size as usize)].join(" ");
            (
                Case {
                    line,
                    expected: Value::Integer(expected),
                    group: id::group_examples,
                },
                Value::Integer(actual),
            )
        }));
        let wrong = Vec::from_iter(failures.iter().map(|(case, actual)| (case, actual.clone())));
        assert_eq!(
            patterns(&signature, &wrong),
            [format!(
                "In all 5 wrong answers that were sampled, {claim}."
            )]
        );
        assert!(patterns(&signature, &wrong[1..]).is_empty());
    }
}
