//! A repair must keep the learner's method. Many mutants pass by switching a part of it off.

use std::collections::BTreeSet;

use kmp_code::analysis::Variables;
use kmp_code::{Kind, Node, Part, SourceFile};

use crate::analyze::features::Features;
use crate::record::evaluate::AND;

/// A hash seldom goes through more variables and helpers than this.
const MAX_HANDOVERS: usize = 3;

pub(crate) fn is_kept(before: &SourceFile, after: &SourceFile) -> bool {
    let keeps_the_hash = || {
        let mut counts = hash_parts(after).into_iter().zip(hash_parts(before));
        counts.all(|(now, earlier)| now >= earlier)
    };
    constant_parts(after) <= constant_parts(before)
        && midpoints(after) >= midpoints(before)
        && unread(after).is_subset(&unread(before))
        && (!Features::of(before).has_hash() || keeps_the_hash())
}

/// How many operations come out the same whatever the input, as `h == h` and `i % 1` do.
fn constant_parts(file: &SourceFile) -> usize {
    let is_constant = |node: &Node| {
        let Some((left, right)) = node.operands() else {
            return false;
        };
        let are_alike = left.text() == right.text();
        let numbers = [left, right].map(|side| side.unwrapped().small_integer());
        match node.operator() {
            _ if node.is_comparison() => are_alike || numbers.iter().all(Option::is_some),
            "%" => are_alike || numbers[1] == Some(1),
            "*" => numbers.contains(&Some(0)),
            "-" | "/" | "//" => are_alike,
            _ => false,
        }
    };
    file.all(Kind::Binary).filter(is_constant).count()
}

/// How often a loop halves something of two variables that it moves, as a binary search does.
fn midpoints(file: &SourceFile) -> usize {
    let is_a_midpoint = |node: &Node| {
        let (Some((halved, by)), Some(search)) = (node.operands(), node.enclosing_loops().next())
        else {
            return false;
        };
        let assignments = search.all(Kind::Assignment);
        let moved: BTreeSet<_> = assignments.flat_map(names_given_a_value).collect();
        let ends: BTreeSet<_> = halved.words().filter(|word| moved.contains(word)).collect();
        let halves = matches!(
            (node.operator(), by.small_integer()),
            ("/" | "//", Some(2)) | (">>" | ">>>", Some(1))
        );
        halves && ends.len() > 1
    };
    file.all(Kind::Binary).filter(is_a_midpoint).count()
}

/// The variables and the functions that nothing reads or calls, other than to update themselves.
fn unread(file: &SourceFile) -> BTreeSet<&str> {
    let declarations = Vec::from_iter(file.all(Kind::Binding).flat_map(Node::bound_names));
    let is_read = |name: Node| {
        let writes_it = |write: Node| {
            let mut targets = write.parts(Part::Target).flat_map(Node::elements);
            write.is_any(&[Kind::Assignment, Kind::Update, Kind::Append])
                && write
                    .statement()
                    .is_some_and(|statement| statement.core() == write)
                && targets.any(|target| {
                    let whole = target
                        .element_access()
                        .map_or(target, |(sequence, _)| sequence);
                    whole == name || target.text() == name.text()
                })
        };
        !declarations.contains(&name) && !name.ancestors().any(writes_it)
    };
    let variables = Variables::of(file);
    let is_unread = |name: &&Node| {
        variables
            .named_by(**name)
            .is_some_and(|variable| !variable.uses.iter().any(|&name| is_read(name)))
    };
    let is_uncalled = |function: &Node| {
        let mut tokens = file.root().tokens();
        !tokens.any(|token| token.text() == function.name() && !function.contains(token))
    };
    let functions = file.all(Kind::Function).filter(is_uncalled).map(Node::name);
    declarations
        .iter()
        .filter(is_unread)
        .map(|name| name.text())
        .chain(functions)
        .collect()
}

/// How many statements compute a hash, how many `==` of two hashes spare a comparison, and how many `!=`.
fn hash_parts(file: &SourceFile) -> [usize; 3] {
    let has_a_product = |write: &Node| {
        let is_a_product = |node: Node| {
            matches!(node.operator(), "*" | "*=" | "**" | "<<") || node.name() == "wrapping_mul"
        };
        write.is_in_a_loop() && write.descendants().any(is_a_product)
    };
    let updates = Vec::from_iter(file.all(Kind::Assignment).filter(has_a_product));
    let mut hashes = BTreeSet::new();
    for update in &updates {
        hashes.extend(names_given_a_value(*update));
        hashes.extend(update.enclosing(Kind::Function).map(Node::name));
    }
    let is_a_hash =
        |node: Node, hashes: &BTreeSet<&str>| node.words().any(|word| hashes.contains(word));
    for _ in 0..MAX_HANDOVERS {
        for write in file.root().descendants() {
            if write
                .part(Part::Value)
                .is_some_and(|value| is_a_hash(value, &hashes))
            {
                hashes.extend(names_given_a_value(write));
                let function = write
                    .enclosing(Kind::Function)
                    .filter(|_| write.is(Kind::Return));
                hashes.extend(function.map(Node::name));
            }
        }
    }
    let guards = |operator: &str| {
        let is_a_guard = |test: &Node| {
            let is_bypassed = |outer: Node| {
                outer.is_connective() && AND.contains(&outer.operator()) != (operator == "==")
            };
            test.operator().starts_with(operator)
                && test.operands().is_some_and(|(left, right)| {
                    is_a_hash(left, &hashes) && is_a_hash(right, &hashes)
                })
                && !test.parent().is_some_and(is_bypassed)
        };
        file.all(Kind::Binary).filter(is_a_guard).count()
    };
    [updates.len(), guards("=="), guards("!=")]
}

fn names_given_a_value(write: Node<'_>) -> impl Iterator<Item = &str> {
    let targets = write.assignments().into_iter().map(|(target, _)| target);
    targets.map(|target| {
        target
            .element_access()
            .map_or(target, |(sequence, _)| sequence)
            .text()
    })
}
