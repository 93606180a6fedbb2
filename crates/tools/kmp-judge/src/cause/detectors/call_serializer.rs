//! A way of writing trees down that makes different trees look alike, or equal ones different.

use kmp_code::Node;
use kmp_messages::{id, message, sentences};

use crate::cause::evidence::Evidence;
use crate::cause::finding::Blame;
use crate::cause::roles::serializer::{Serializer, both_texts, collision, occurs};
use crate::record::sample::Run;

pub(super) fn detect<'a>(evidence: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    if !run.fails() || run.answer().is_none() {
        return None;
    }
    evidence
        .roles
        .serializers
        .iter()
        .find_map(|&role| match role {
            Serializer::Keys(function) => blame_the_keys(function, run),
            Serializer::Texts(function) => blame_the_texts(function, run),
        })
}

fn blame_the_keys<'a>(function: Node<'a>, run: &'a Run<'a>) -> Option<Blame> {
    let [other, wanted] = collision(function, run)?;
    let moment = other.call.moments.end.max(wanted.call.moments.end) - 1;
    let line = run.execution.statement_at(moment)?.1.line();
    let text = message!(
        cause_serialised_alike,
        name = function.name(),
        form = wanted.form,
        one = other.tree,
        other = wanted.tree
    );
    Some(Blame { moment, line, text })
}

fn blame_the_texts<'a>(function: Node<'a>, run: &'a Run<'a>) -> Option<Blame> {
    let [whole, part] = both_texts(function, run)?;
    let forms = message!(
        cause_serialises,
        name = function.name(),
        tree = whole.tree,
        form = whole.form,
        other_tree = part.tree,
        other_form = part.form
    );
    let outcome = if occurs(part.form, whole.form)? {
        id::serialisation_occurs
    } else {
        id::serialisation_does_not_occur
    };
    Some(Blame {
        moment: whole.call.moments.end.max(part.call.moments.end) - 1,
        line: function.line(),
        text: sentences([forms, outcome.into()]),
    })
}
