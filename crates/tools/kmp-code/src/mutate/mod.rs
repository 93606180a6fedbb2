//! The small changes that might fix a bug. They are general rules, and know no solution's text.
//!
//! Each mutation operator is a file here, and a line in `OPERATORS`. A fix that only one language
//! needs is a [`FixTemplate`](crate::FixTemplate) in that language's folder instead.

mod cap_the_copy;
mod change_control_flow;
mod change_sum;
mod delete_statement;
mod fix_templates;
mod insert_guard;
mod insert_marker;
mod insert_return;
mod insert_statement;
mod move_statement;
mod mutation;
mod off_by_one;
mod read_the_table;
mod repeated;
mod replace_operator;
mod replace_value;
mod replace_variable;
mod return_result;
mod swap_operands;
mod target;

use std::collections::HashSet;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

pub use mutation::{Mutation, Priority};
use target::Target;

use crate::syntax::Node;

/// A solution with more syntax nodes than this has too many mutants to try.
const MAX_NODES: usize = 5000;

const OPERATORS: [fn(&Target) -> Vec<Mutation>; 17] = [
    change_control_flow::mutations,
    replace_operator::mutations,
    fix_templates::mutations,
    off_by_one::mutations,
    read_the_table::mutations,
    cap_the_copy::mutations,
    insert_marker::mutations,
    return_result::mutations,
    change_sum::mutations,
    replace_variable::mutations,
    swap_operands::mutations,
    replace_value::mutations,
    delete_statement::mutations,
    move_statement::mutations,
    insert_statement::mutations,
    insert_guard::mutations,
    insert_return::mutations,
];

/// The mutations of the function `entry` and of all that it uses, likeliest first. No two give the
/// same text.
pub fn mutations(entry: Node) -> Vec<Mutation> {
    let (target, source) = (Target::new(entry), entry.file().text());
    if target.nodes.len() > MAX_NODES {
        return Vec::new();
    }
    let mut all = Vec::from_iter(OPERATORS.iter().flat_map(|operator| operator(&target)));
    all.extend(repeated::in_two_places(&target, &all));
    all.sort_by_key(|mutation| (mutation.priority, mutation.lines.len(), mutation.size()));

    let hasher = BuildHasherDefault::<DefaultHasher>::default();
    let mut seen = HashSet::from([hasher.hash_one(source)]);
    all.retain(|mutation| seen.insert(hasher.hash_one(mutation.apply(source))));
    all
}
