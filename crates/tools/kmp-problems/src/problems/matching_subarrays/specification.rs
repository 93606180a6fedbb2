//! What is true on the way to the answer of 3036.

use kmp_messages::message;
use kmp_values::Value;

use super::steps;
use crate::specification::{Fact, Specification};

pub(super) const SPECIFICATION: Specification = Specification {
    intermediates,
    contracts: &[],
    ..Specification::SEARCH
};

fn intermediates(input: &[Value]) -> Vec<Fact> {
    vec![Fact::new(Value::List(steps(input)), message!(fact_signs))]
}
