//! Cuts pieces out of a failing input for as long as it still fails.

use std::collections::BTreeSet;

use anyhow::Result;
use kmp_problems::{Case, Problem, Scale};
use kmp_values::{Tree, Value};

use crate::budgets::EXPERIMENT;
use crate::host::Program;
use crate::run::limits::Limits;
use crate::verdict::Verdict;

/// Each round is a process, and makes the input shorter. Few inputs need more.
const MAX_ROUNDS: usize = 30;
/// How many evenly spread places each size of cut is tried at. Fewer, past a length.
const PLACES: usize = 16;
const PLACES_IF_LONG: usize = 2;
const LONG: usize = 300;
/// Cuts of every size up to this are tried, beside halves, quarters and so on.
const SMALL_CUT: usize = 4;
/// For the candidates of one round together.
const MAX_BYTES: usize = 8 << 20;

/// A shorter case with the same verdict, if one is found.
pub(crate) async fn minimize(
    problem: &Problem,
    program: &dyn Program,
    limits: Limits,
    case: &Case,
    verdict: &Verdict,
) -> Result<Option<Case>> {
    let mut smallest = None;
    let mut total = EXPERIMENT;
    for _ in 0..MAX_ROUNDS {
        let current = smallest.as_ref().unwrap_or(case);
        if current.scale() == Scale::Tiny || total.is_zero() {
            break;
        }
        let mut candidates = cuts(problem, current);
        let result = program
            .run_cases(&candidates, Limits { total, ..limits })
            .await?;
        total = total.saturating_sub(result.elapsed);
        match result
            .failed_at()
            .filter(|_| result.verdict.kind() == verdict.kind())
        {
            Some(index) => smallest = Some(candidates.swap_remove(index)),
            None => break,
        }
    }
    Ok(smallest)
}

/// The case without one piece of one value, or of each of several; shortest first.
fn cuts(problem: &Problem, case: &Case) -> Vec<Case> {
    let input = case.input(&problem.signature);
    let longest = input.iter().map(Value::size).max().unwrap_or(0);
    let places = if longest > LONG {
        PLACES_IF_LONG
    } else {
        PLACES
    };
    let halvings = std::iter::successors(Some(longest / 2), |size| Some(size / 2));
    let sizes = BTreeSet::from_iter(halvings.take_while(|&size| size > 0).chain(1..=SMALL_CUT));

    let (mut lines, mut bytes) = (BTreeSet::new(), 0);
    for (size, place) in sizes
        .into_iter()
        .rev()
        .flat_map(|size| (0..=places).map(move |place| (size, place)))
    {
        // Each bit of `chosen` picks a value to cut.
        for chosen in 1..1_usize << input.len() {
            let cut = |(index, value): (usize, &Value)| match chosen >> index & 1 {
                0 => Some(value.clone()),
                _ => without_a_piece(value, size, [place, places]),
            };
            let Some(mut shorter) = input
                .iter()
                .enumerate()
                .map(cut)
                .collect::<Option<Vec<_>>>()
            else {
                continue;
            };
            problem.refit(&mut shorter);
            let line = Case::line_of(&shorter);
            if line.len() < case.line.len() && problem.allows(&shorter) {
                bytes += line.len();
                lines.insert((line.len(), line));
            }
        }
        if bytes > MAX_BYTES {
            break;
        }
    }
    lines
        .into_iter()
        .map(|(_, line)| problem.case(&Case::input_of(&line, &problem.signature), case.group))
        .collect()
}

/// Without `size` of its parts, taken so far along it.
fn without_a_piece(value: &Value, size: usize, [place, places]: [usize; 2]) -> Option<Value> {
    if let Value::Integer(number) = value {
        return Some(Value::Integer(number - size as i64));
    }
    let start = value.size().checked_sub(size)? * place / places;
    Some(match value {
        Value::Text(text) => Value::Text([&text[..start], &text[start + size..]].concat()),
        Value::List(numbers) => Value::List([&numbers[..start], &numbers[start + size..]].concat()),
        Value::Tree(tree) => {
            // The node after the piece takes the place of its first, and the rest go with their parents.
            let (mut nodes, replacement) = (tree.nodes().to_vec(), start + size);
            let replacement = (replacement < nodes.len()).then_some(replacement);
            for child in nodes.iter_mut().flat_map(|node| &mut node.children) {
                *child = match *child {
                    Some(index) if index == start => replacement,
                    Some(index) if (start..=start + size).contains(&index) => None,
                    other => other,
                };
            }
            Value::Tree(Tree::under(
                if start == 0 { replacement? } else { 0 },
                &nodes,
            ))
        }
        _ => return None,
    })
}
