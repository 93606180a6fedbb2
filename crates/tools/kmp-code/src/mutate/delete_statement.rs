//! A statement too many.

use kmp_messages::id;

use super::mutation::{Mutation, Priority};
use super::target::Target;
use crate::syntax::Node;
use crate::transform::statements::remove;

/// These come before any move, which could only hide the statement where it does nothing.
pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let deletion = |statement: Node| {
        Mutation::new(
            Priority::Common,
            id::bug_extra_statement,
            statement.line(),
            vec![remove(statement)],
        )
    };
    target
        .statements()
        .filter(|&statement| !target.declares(statement))
        .map(deletion)
        .collect()
}
