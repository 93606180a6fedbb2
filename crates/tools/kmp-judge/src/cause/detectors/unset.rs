//! The first read of an entry that was never written, in a language that leaves new memory as it was.

use std::collections::HashSet;
use std::iter::successors;

use kmp_code::instrument::{Probe, array_name};
use kmp_code::{Kind, Node, Part};
use kmp_messages::message;

use crate::cause::evidence::Evidence;
use crate::cause::finding::Blame;
use crate::cause::words::code;
use crate::record::sample::Run;

/// A class sets itself up.
const NUMBER_TYPES: [&str; 5] = ["int", "long", "char", "bool", "size_t"];

pub(super) fn detect<'a>(evidence: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    let recorder = evidence.sample.recorder;
    let file =
        Some(recorder.entry.file()).filter(|file| file.config().templates.leaves_memory_unset)?;
    let arrays = Vec::from_iter(file.all(Kind::Binding).filter_map(unset_array));
    let (mut indices, mut written) = (Vec::<(Node, i64)>::new(), HashSet::new());
    for (moment, event) in run.execution.all(Probe::Index) {
        let (entry, function) = (event.node(), event.site.function);
        let is_its_array = |array: &&Node| {
            function.contains(**array)
                && array_name(entry).is_some_and(|name| name.text() == array.text())
        };
        let Some(array) = arrays
            .iter()
            .find(is_its_array)
            .filter(|_| recorder.sees_all_of(function))
        else {
            continue;
        };
        indices.retain(|&(subscript, _)| subscript != entry);
        indices.push((entry, event.datum()?.integer()?));
        if entry.owner(Part::Object).is_some() {
            continue;
        }
        let subscripts = successors(Some(entry), |outer| {
            outer
                .part(Part::Object)
                .filter(|inner| inner.is(Kind::Subscript))
        });
        let index_of = |subscript| Some(indices.iter().find(|(own, _)| *own == subscript)?.1);
        let place: Vec<i64> = subscripts.map(index_of).collect::<Option<_>>()?;
        let place = String::from_iter(place.iter().rev().map(|index| format!("[{index}]")));
        let name = format!("{}{place}", array.text());
        if entry
            .owner(Part::Target)
            .is_some_and(|write| write.operator() == "=")
        {
            written.insert((event.call, name));
        } else if !written.contains(&(event.call, name.clone())) {
            let (line, subscript, declared) = (entry.line(), code(entry), array.line());
            let text = message!(cause_unset, line, subscript, name, declared);
            return run.fails().then_some(Blame { moment, line, text });
        }
    }
    None
}

/// The name of a local array that starts unset, and whose entries only its own subscripts can reach.
fn unset_array<'a>(binding: Node<'a>) -> Option<Node<'a>> {
    let (name, function) = (
        *binding.bound_names().first()?,
        binding.enclosing(Kind::Function)?,
    );
    let starts_unset = match binding.part(Part::Value) {
        Some(value) => {
            value.mentions("malloc") || (value.mentions("new") && value.text().ends_with(']'))
        }
        None => name.following().is_some_and(|next| next.text() == "["),
    };
    let holds_numbers = NUMBER_TYPES.iter().any(|word| {
        binding
            .statement()
            .is_some_and(|statement| statement.mentions(word))
    });
    let subscripts_on = |name: Node<'a>| {
        let outer = |inner: &Node<'a>| {
            inner
                .owner(Part::Object)
                .filter(|owner| owner.element_access().is_some())
        };
        successors(outer(&name), outer).count()
    };
    // A row, or a pointer to one, could be filled in a way that is not logged.
    let dimensions = match binding.part(Part::Value) {
        Some(_) => 1,
        None => binding.tokens().filter(|token| token.text() == "[").count(),
    };
    let is_harmless = |other: Node<'a>| {
        let is_subscripted = subscripts_on(other) == dimensions;
        let statement = other.statement().map_or(other, Node::core);
        let shares_an_entry = statement.tokens().any(|token| token.text() == "&")
            || other.ancestors().any(|outer| outer.name() == "swap");
        let frees_it = ["free", "delete"].contains(&statement.first_token().text());
        other == name
            || frees_it
            || (is_subscripted
                && !shares_an_entry
                && other.enclosing(Kind::Function) == Some(function))
    };
    let mut uses = function
        .all(Kind::Identifier)
        .filter(|other| other.text() == name.text());
    let is_local = !binding.is(Kind::Parameter)
        && !["static", "vector", "pair", "set", "map"]
            .iter()
            .any(|word| {
                binding
                    .statement()
                    .is_some_and(|statement| statement.mentions(word))
            });
    (starts_unset && holds_numbers && is_local && uses.all(is_harmless)).then_some(name)
}
