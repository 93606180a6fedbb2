//! Names the known mistakes that a solution's code allows, and that answer exactly as it does on
//! all the short cases.

use std::time::Duration;

use anyhow::Result;
use kmp_code::{Code, Feature as Seen};
use kmp_problems::{Case, Feature, Mistake, WrongSolution};
use kmp_values::{Value, text};

use super::evidence::Evidence;
use crate::run::program::{Executor, Limits};
use crate::run::verdict::Verdict;

/// The lines that are compared are at least up to the first length, and never above the second.
const SHORT: usize = 40;
const LONGEST: usize = 400;
const BUDGET: Duration = Duration::from_secs(20);
/// No short case takes this long, unless it never ends.
const ENDLESS: Duration = Duration::from_millis(100);
/// Of the cases after the failing one, at most about this many are compared.
const MOST_COMPARED: usize = 30_000;

pub fn diagnose(mut known: Vec<WrongSolution>, evidence: &Evidence) -> Result<Vec<Mistake>> {
    let &Evidence {
        code,
        executor,
        cases,
        failed,
        fault,
        ..
    } = evidence;
    let signature = &evidence.problem.signature;
    // Cases well beyond the failing one must agree too.
    let longest = SHORT.max(2 * cases[failed].line.len());
    let short = &cases[..cases.partition_point(|case| case.line.len() <= longest)];
    if longest > LONGEST || matches!(fault, Verdict::OutOfBudget(_)) {
        return Ok(Vec::new());
    }
    let seen = match fault {
        Verdict::Wrong(answer) => Some(answer.clone()),
        _ => None,
    };
    let predict = |wrong: &WrongSolution, case: &Case| wrong.answer(&case.input(signature));
    known.retain(|wrong| {
        predict(wrong, &short[failed]) == seen
            && wrong.features.iter().all(|&feature| shows(code, feature))
            && short[..failed]
                .iter()
                .all(|case| predict(wrong, case).as_ref() == Some(&case.expected))
    });

    let rest = &short[failed + 1..];
    let rest = Vec::from_iter(rest.iter().step_by((rest.len() / MOST_COMPARED) | 1));
    let mut tried: Vec<(Vec<Option<Value>>, bool)> = Vec::new();
    let mut matches = Vec::new();
    for wrong in known {
        if matches.contains(&wrong.mistake) {
            continue;
        }
        let predicted = Vec::from_iter(rest.iter().map(|case| predict(&wrong, case)));
        // Mistakes that answer alike need only one run between them.
        let is_match = match tried.iter().find(|(earlier, _)| *earlier == predicted) {
            Some(&(_, is_match)) => is_match,
            None => behaves_as(executor, &rest, &predicted)?,
        };
        tried.push((predicted, is_match));
        matches.extend(is_match.then_some(wrong.mistake));
    }
    Ok(matches)
}

/// Each predicted crash or endless loop costs a process, so only the first and last are tried.
fn behaves_as(
    executor: &dyn Executor,
    cases: &[&Case],
    predicted: &[Option<Value>],
) -> Result<bool> {
    let lines = cases.iter().map(|case| case.line.as_str());
    let (answered, mut unanswered): (Vec<_>, Vec<_>) = lines
        .zip(predicted)
        .partition(|(_, answer)| answer.is_some());
    let lines = Vec::from_iter(answered.iter().map(|&(line, _)| line));
    let ending = executor.run(
        &lines,
        Limits::quiet(5 * ENDLESS, BUDGET),
        &mut |index, answer, _| answered[index].1.as_ref() == Some(answer),
    )?;
    if ending.fault.is_some() {
        return Ok(false);
    }
    for (line, _) in unanswered.pop().iter().chain(unanswered.first()) {
        if executor
            .run(&[line], Limits::quiet(ENDLESS, BUDGET), &mut |_, _, _| true)?
            .fault
            .is_none()
        {
            return Ok(false);
        }
    }
    Ok(true)
}

pub fn describe(mistakes: &[Mistake]) -> Option<String> {
    let sentences = mistakes.iter().enumerate().map(
        |(
            index,
            Mistake {
                name,
                place,
                advice,
            },
        )| {
            let opening = if index == 0 {
                "This behaves"
            } else {
                "It also behaves"
            };
            format!("{opening} like {name}{place}: {advice}")
        },
    );
    Some(text::join(sentences, "\n")).filter(|text| !text.is_empty())
}

fn shows(code: &Code, feature: Feature) -> bool {
    code.shows(match feature {
        Feature::Table => Seen::Table,
        Feature::FallbackUnderIf => Seen::FallbackUnderIf,
        Feature::FallbackAtSameIndex => Seen::FallbackAtSameIndex,
        Feature::ResetInLoop => Seen::ResetInLoop,
        Feature::StepBack => Seen::StepBack,
        Feature::CountsFromZero => Seen::CountsFromZero,
        Feature::SharesItsLength => Seen::SharesItsLength,
        Feature::Join => Seen::Join,
        Feature::Any(parts) => Seen::Any(parts),
        Feature::Not(feature) => return !shows(code, *feature),
    })
}
