//! What is true on the way to the answer of 3008.

use kmp_messages::message;
use kmp_values::Value;

use crate::matching::occurrences;
use crate::specification::{Fact, Specification, list_of};

pub(super) const SPECIFICATION: Specification = Specification {
    intermediates,
    ..Specification::SEARCH
};

fn intermediates(input: &[Value]) -> Vec<Fact> {
    let starts = |(index, name): (usize, &str)| {
        let starts = occurrences(input[0].bytes(), input[index].bytes());
        Fact::new(list_of(&starts), message!(fact_starts, name))
    };
    [(1, "a"), (2, "b")].map(starts).into()
}
