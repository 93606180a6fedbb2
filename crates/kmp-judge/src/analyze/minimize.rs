//! Cuts pieces out of a failing input for as long as it still fails.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use anyhow::Result;
use kmp_values::{Tree, Value};

use crate::run::program::{Executor, Limits};
use crate::run::verdict::Verdict;
use kmp_problems::Case;
use kmp_problems::Problem;

const BUDGET: Duration = Duration::from_secs(3);
/// Every input this short has been tried already, or one just like it.
const SHORT_ENOUGH: usize = 10;
/// How many evenly spread places each size of cut is tried at. Fewer for long inputs.
const PLACES: [usize; 2] = [16, 2];
/// For the candidates of one round together.
const MOST_BYTES: usize = 8 << 20;

/// A shorter case with the same verdict, if one is found.
pub fn minimize(
    problem: &Problem,
    executor: &dyn Executor,
    limits: Limits,
    case: &Case,
    fault: &Verdict,
) -> Result<Option<(Case, Verdict)>> {
    let began = Instant::now();
    let mut smallest: Option<(Case, Verdict)> = None;
    loop {
        let current = smallest.as_ref().map_or(case, |(case, _)| case);
        let all = BUDGET.saturating_sub(began.elapsed());
        if current.line.len() <= SHORT_ENOUGH || all.is_zero() {
            return Ok(smallest);
        }
        let mut candidates = cuts(problem, current);
        let ending = executor.try_cases(&candidates, Limits { all, ..limits })?;
        match ending.at.zip(ending.fault) {
            Some((index, found)) if found.verdict() == fault.verdict() => {
                smallest = Some((candidates.swap_remove(index), found));
            }
            _ => return Ok(smallest),
        }
    }
}

/// The case less one piece of one value, or of each of several; shortest first.
fn cuts(problem: &Problem, case: &Case) -> Vec<Case> {
    let input = case.input(&problem.signature);
    let longest = input.iter().map(Value::size).max().unwrap_or(0);
    let places = PLACES[usize::from(longest > 300)];
    let halvings = std::iter::successors(Some(longest / 2), |size| Some(size / 2));
    let sizes = BTreeSet::from_iter(halvings.take_while(|&size| size > 0).chain(1..=4));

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
                _ => less(value, size, [place, places]),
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
        if bytes > MOST_BYTES {
            break;
        }
    }
    lines
        .into_iter()
        .map(|(_, line)| problem.case(&Case::input_of(&line, &problem.signature), case.group))
        .collect()
}

/// Without `size` of its parts, taken so far along it.
fn less(value: &Value, size: usize, [place, places]: [usize; 2]) -> Option<Value> {
    if let Value::Integer(number) = value {
        return Some(Value::Integer(number - size as i64));
    }
    let start = value.size().checked_sub(size)? * place / places;
    Some(match value {
        Value::Text(text) => Value::Text([&text[..start], &text[start + size..]].concat()),
        Value::List(numbers) => Value::List([&numbers[..start], &numbers[start + size..]].concat()),
        Value::Tree(tree) => {
            // The node after the piece takes the place of its first, and the rest go with their parents.
            let (mut nodes, heir) = (tree.nodes().to_vec(), start + size);
            let heir = (heir < nodes.len()).then_some(heir);
            for child in nodes.iter_mut().flat_map(|node| &mut node.children) {
                *child = match *child {
                    Some(index) if index == start => heir,
                    Some(index) if (start..=start + size).contains(&index) => None,
                    other => other,
                };
            }
            Value::Tree(Tree::under(if start == 0 { heir? } else { 0 }, &nodes))
        }
        _ => return None,
    })
}
