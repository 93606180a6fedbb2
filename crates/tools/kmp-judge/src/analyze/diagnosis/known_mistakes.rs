//! Names the known mistakes that a solution's code allows, and that answer exactly as it does on
//! all the short cases.

use anyhow::Result;
use kmp_messages::message;
use kmp_problems::{Case, Feature, Mistake, Place, Scale, WrongSolution};
use kmp_values::{Value, text};

use super::symptoms::Symptoms;
use crate::analyze::features::Features;
use crate::budgets::{COMPARISON, PATIENT_SHORT_CASE, SHORT_CASE};
use crate::host::Program;
use crate::protocol::Input;
use crate::run::limits::Limits;
use crate::verdict::Verdict;

/// Of the cases after the failing one, at most about this many are compared.
const MAX_COMPARED: usize = 30_000;

pub(crate) async fn that_behave_alike(
    mut known: Vec<WrongSolution>,
    symptoms: &Symptoms<'_>,
) -> Result<Vec<Mistake>> {
    let &Symptoms {
        suite,
        program,
        first_failed: failed,
        first_verdict: verdict,
        ..
    } = symptoms;
    let (signature, cases) = (&suite.problem.signature, suite.cases);
    // Cases well beyond the failing one must agree too.
    let is_compared = |case: &Case| {
        case.scale() <= Scale::Short || case.line.len() <= 2 * cases[failed].line.len()
    };
    let short = &cases[..cases.partition_point(is_compared)];
    if cases[failed].scale() >= Scale::Long || matches!(verdict, Verdict::TotalTimeLimit(_)) {
        return Ok(Vec::new());
    }
    let seen = verdict.wrong_answer().cloned();
    let predict = |wrong: &WrongSolution, case: &Case| wrong.answer(&case.input(signature));
    known.retain(|wrong| {
        predict(wrong, &short[failed]) == seen
            && short[..failed]
                .iter()
                .all(|case| predict(wrong, case).as_ref() == Some(&case.expected))
    });

    let rest = &short[failed + 1..];
    let rest = Vec::from_iter(rest.iter().step_by((rest.len() / MAX_COMPARED) | 1));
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
            None => behaves_as(program, &rest, &predicted).await?,
        };
        tried.push((predicted, is_match));
        matches.extend(is_match.then_some(wrong.mistake));
    }
    Ok(matches)
}

/// Each predicted crash or endless loop costs a process, so only the first and last are tried.
async fn behaves_as(
    program: &dyn Program,
    cases: &[&Case],
    predicted: &[Option<Value>],
) -> Result<bool> {
    let inputs = cases
        .iter()
        .zip(predicted)
        .map(|(case, answer)| Input::new(&case.line, answer.as_ref()));
    let (answered, mut unanswered): (Vec<_>, Vec<_>) =
        inputs.partition(|input| input.expected.is_some());
    let result = program.run(&answered, Limits::new(PATIENT_SHORT_CASE, COMPARISON));
    if !result.await?.is_accepted() {
        return Ok(false);
    }
    for &input in unanswered.pop().iter().chain(unanswered.first()) {
        let limits = Limits::new(SHORT_CASE, COMPARISON);
        if program.run(&[input], limits).await?.is_accepted() {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Each mistake once. A place is named only if it is the one that fits both the answers and the file.
pub(crate) fn describe(mistakes: &[Mistake], features: &Features) -> Option<String> {
    let has = |place: &Place| match place {
        Place::Anywhere => false,
        Place::Table => features.has_table_loop(),
        Place::Search => features.has_search_loop(),
        Place::Both => features.has_table_loop() && features.has_search_loop(),
    };
    let is_first = |&(index, mistake): &(usize, &Mistake)| {
        mistakes[..index]
            .iter()
            .all(|earlier| earlier.name != mistake.name)
    };
    let sentences = mistakes.iter().enumerate().filter(is_first).map(
        |(index, Mistake { name, advice, .. })| {
            let places = mistakes
                .iter()
                .filter(|other| other.name == *name)
                .map(|other| other.place)
                .filter(has);
            let place = match Vec::from_iter(places)[..] {
                // The mistake is in that loop, whether or not it is in the other too.
                [place] | [place, Place::Both] => place,
                _ => Place::Anywhere,
            };
            let mistake = place.in_words(*name);
            if index == 0 {
                message!(behaves_like, mistake, advice)
            } else {
                message!(also_behaves_like, mistake, advice)
            }
        },
    );
    let text = Some(text::join(sentences, "\n")).filter(|text| !text.is_empty())?;
    Some(match features.fallback_names() {
        Some(names) => with_own_names(&text, names),
        None => text,
    })
}

/// Advice quotes code with `matched` and `table` only where a feature has found such a fallback.
fn with_own_names(text: &str, [variable, table]: [&str; 2]) -> String {
    let renamed = |piece: &str| {
        let word = piece.trim_end_matches(|symbol: char| !symbol.is_alphabetic());
        match word {
            "matched" => piece.replacen(word, variable, 1),
            "table" => piece.replacen(word, table, 1),
            _ => piece.into(),
        }
    };
    let parts = text
        .split('`')
        .enumerate()
        .map(|(index, part)| match index % 2 {
            0 => part.into(),
            _ => String::from_iter(
                part.split_inclusive(|symbol: char| !symbol.is_alphabetic())
                    .map(renamed),
            ),
        });
    text::join(parts, "`")
}

pub(crate) fn shows(features: &Features, feature: Feature) -> bool {
    match feature {
        Feature::Table => features.has_table(),
        Feature::FallbackUnderIf => features.fallbacks_under_if() > 0,
        Feature::FallbackAtSameIndex => features.fallbacks_at_same_index() > 0,
        Feature::ResetInLoop => features.resets_in_a_loop(),
        Feature::StepBack => features.steps_back(),
        Feature::CountsFromZero => features.fills_table_from_zero(),
        Feature::SharesItsLength => features.shares_matched_length(),
        Feature::Join => features.joins_strings(),
        Feature::Any(parts) => features.has_any(parts),
        Feature::Not(feature) => !shows(features, *feature),
    }
}
