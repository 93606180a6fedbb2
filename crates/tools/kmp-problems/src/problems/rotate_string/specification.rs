//! What is true on the way to the answer of 796.

use kmp_messages::message;
use kmp_values::Value;

use crate::matching::occurrences;
use crate::specification::{Fact, Specification};

pub(super) const SPECIFICATION: Specification = Specification {
    witnesses,
    ..Specification::SEARCH
};

fn witnesses(input: &[Value], answer: &Value) -> Vec<Fact> {
    if *answer != Value::Boolean(true) {
        return Vec::new();
    }
    let cuts = occurrences(&input[0].bytes().repeat(2), input[1].bytes());
    let meaning = message!(fact_rotation, by = cuts[0]);
    let to_the_right = cuts.iter().rev().map(|cut| input[0].size() - cut);
    vec![
        Fact::any_of(cuts.iter().copied(), &meaning),
        Fact::any_of(to_the_right, meaning),
    ]
}
