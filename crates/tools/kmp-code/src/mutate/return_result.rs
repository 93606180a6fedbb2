//! A result that is printed, or dropped, where it should be returned.

use kmp_messages::id;

use super::mutation::{Mutation, Priority};
use super::target::Target;
use crate::syntax::{Kind, Node, Part};

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let last_statements = target.bodies().filter_map(|body| body.statements().pop());
    let calls = last_statements
        .map(Node::core)
        .filter(|core| core.is(Kind::Call));
    let returning = |call: Node| {
        let result = match Vec::from_iter(call.parts(Part::Argument))[..] {
            [only] if call.is(Kind::Print) => only,
            _ => Some(call).filter(|&call| target.defines(call))?,
        };
        let text = format!("return {}", result.text());
        Some(Mutation::replacing(
            Priority::Common,
            id::bug_not_returned,
            call,
            text,
        ))
    };
    calls.filter_map(returning).collect()
}
