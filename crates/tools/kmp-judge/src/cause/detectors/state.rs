//! What a solution keeps from one case to the next.

use kmp_code::instrument::{Probe, header};
use kmp_code::{Kind, Node};
use kmp_messages::{message, sentences};

use crate::cause::evidence::Evidence;
use crate::cause::finding::Blame;
use crate::cause::words::{code, spelt};
use crate::record::execution::{Event, Execution};
use crate::record::sample::Run;

/// Calls that empty or refill what they are given.
const RESETS: [&str; 5] = ["clear", "memset", "fill", "assign", "setLength"];

pub(super) fn detect<'a>(evidence: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    let (alone, after) = (evidence.alone.as_ref()?, &run.execution);
    // What is run once, as a class is loaded, is only in the run alone.
    let start = alone
        .events
        .iter()
        .position(|event| Some(event.site) == after.events.first().map(|first| first.site))?;
    let pairs = alone.events[start..]
        .iter()
        .zip(&after.events)
        .take_while(|(one, other)| one.site == other.site);
    let mut different = pairs
        .enumerate()
        .filter(|(_, (one, other))| one.value != other.value && one.node().is_name());
    let (moment, (fresh, kept)) = different.find(|(_, (_, kept))| {
        outlives_a_call(kept) && !is_reset_first(after, kept.node().text())
    })?;
    let name = fresh.node();
    let is_the_declaration = |binding: &Node| {
        binding
            .bound_names()
            .iter()
            .any(|own| own.text() == name.text().rsplit('.').next().unwrap_or_default())
    };
    let mut declarations = name
        .file()
        .all(Kind::Binding)
        .filter(|binding| binding.enclosing(Kind::Function).is_none());
    let declaration = declarations
        .find(is_the_declaration)
        .filter(|_| fresh.site.owner.is_none());
    let [fresh, kept] = [fresh, kept].map(|event| {
        event
            .datum()
            .map_or(String::new(), |value| spelt(value, name))
    });
    let text = match fresh == kept {
        true => message!(cause_state, name = code(name)),
        false => message!(cause_state_with_values, name = code(name), kept, fresh),
    };
    Some(Blame {
        moment,
        line: declaration.unwrap_or(name).line(),
        text: sentences([text, message!(leetcode_shares_a_process)]),
    })
}

/// A field or a global variable, a `static` local one, or a parameter's default value.
fn outlives_a_call(event: &Event) -> bool {
    let name = event.node();
    let parameter = [name]
        .into_iter()
        .chain(name.ancestors())
        .find(|outer| outer.is(Kind::Parameter));
    event.site.owner.is_none()
        || parameter.is_some_and(|parameter| parameter.mentions("="))
        || name
            .statement()
            .is_some_and(|statement| statement.first_token().text() == "static")
}

/// Whether the first statement that names it gives it a whole new value, whatever it was.
fn is_reset_first(execution: &Execution, name: &str) -> bool {
    let uses = |statement: Node| {
        header(statement)
            .filter(|node| node.is_name() && node.text() == name)
            .count()
    };
    let mut statements = execution
        .all(Probe::Statement)
        .map(|(_, event)| event.node())
        .filter(|statement| !["global", "nonlocal"].contains(&statement.first_token().text()));
    statements
        .find(|&statement| uses(statement) > 0)
        .is_none_or(|first| {
            let core = first.core();
            let is_assigned = core.operator() == "="
                && uses(first) == 1
                && core
                    .assignments()
                    .iter()
                    .any(|(target, _)| target.text() == name);
            is_assigned || (core.is(Kind::Call) && RESETS.contains(&core.name()))
        })
}
