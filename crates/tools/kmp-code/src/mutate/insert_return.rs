//! An early return left out: for a needle that is too long, an empty string, or a missing node.

use super::insert_guard::{LEFT_OUT, returned_test};
use super::mutation::{Mutation, Priority};
use super::target::{Target, walks_a_tree};
use crate::syntax::{Kind, Node, Part};
use crate::transform::edit::fill;
use crate::transform::statements::{Slot, guarded};

/// A recursion over trees has up to this many base cases, and any of them may be missing.
const MAX_BASE_CASES: usize = 3;

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let mut all = Vec::new();
    for function in target.all(Kind::Function) {
        let Some(body) = function
            .part(Part::Body)
            .filter(|body| body.is(Kind::Block))
        else {
            continue;
        };
        let (conditions, places) = match walks_a_tree(function) {
            true => (on_missing_nodes(target, function), MAX_BASE_CASES),
            false => (on_lengths(target, function), 1),
        };
        for slot in Slot::all_in(body).take(places) {
            for (condition, result) in conditions.iter().flat_map(|condition| {
                results(target, function)
                    .into_iter()
                    .map(move |result| (condition, result))
            }) {
                let statement = guarded(
                    condition,
                    &format!("return {result}{}", target.templates.terminator),
                    body,
                );
                all.push(Mutation::new(
                    Priority::Occasional,
                    LEFT_OUT,
                    slot.line(),
                    slot.insert(&statement),
                ));
            }
        }
    }
    all
}

fn on_missing_nodes(target: &Target, function: Node) -> Vec<String> {
    let templates = target.templates;
    let each = Vec::from_iter(
        target
            .object_parameters(function)
            .into_iter()
            .map(|node| fill(templates.is_null, &[node])),
    );
    let together =
        [templates.and, templates.or].map(|connective| each.join(&format!(" {connective} ")));
    together.into_iter().chain(each).collect()
}

fn on_lengths(target: &Target, function: Node) -> Vec<String> {
    let pairs = target.pairs_of_lengths(function).into_iter();
    let lengths = target
        .object_parameters(function)
        .into_iter()
        .flat_map(|name| target.lengths_of(name));
    let compared = pairs.flat_map(|(first, second)| {
        [
            format!("{first} < {second}"),
            format!("{first} != {second}"),
        ]
    });
    compared
        .chain(lengths.flat_map(|length| [format!("{length} == 0"), format!("{length} < 2")]))
        .collect()
}

/// What the function might return early.
fn results<'a>(target: &Target<'a>, function: Node<'a>) -> Vec<&'a str> {
    let truths = target.templates.false_and_true;
    let gives_a_truth = function.descendants().any(|node| {
        let is_returned = node.is(Kind::Tail)
            || node
                .with_wrappers()
                .owner(Part::Value)
                .is_some_and(|owner| owner.is(Kind::Return));
        (is_returned && truths.contains(&node.text())) || returned_test(node).is_some()
    });
    match target.object_parameters(function)[..] {
        _ if gives_a_truth => truths.to_vec(),
        [only] => vec![only, "0"],
        _ => vec!["-1", "0"],
    }
}
