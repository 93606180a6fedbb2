//! Each kind of cause is a file here, named after it, and a line in `DETECTORS`.

mod bounds;
mod call;
mod call_serializer;
pub(crate) mod endless_loop;
mod hot_line;
mod invariant;
mod rejected;
mod state;
mod table;
mod unread;
mod unset;
mod untried;
mod untried_subtree;
mod value;
mod wrong_question;

use super::evidence::Evidence;
use super::finding::{Blame, Finding};
use crate::record::sample::Run;

/// Looks at one run. It stays silent unless the evidence shows all that it would say.
type Detector = for<'a> fn(&Evidence<'a>, &'a Run<'a>) -> Option<Blame>;

/// In the order in which they are preferred, each with its kind. The kinds are promised to scripts.
const DETECTORS: &[(&str, Detector)] = &[
    ("hot-line", hot_line::detect),
    ("state", state::detect),
    ("unset", unset::detect),
    ("table", table::detect),
    ("invariant", invariant::detect),
    ("call", wrong_question::detect),
    ("call", call::detect),
    ("call", call_serializer::detect),
    ("value", value::detect),
    ("bounds", bounds::detect),
    ("endless-loop", endless_loop::detect),
    ("untried", untried::detect),
    ("rejected", rejected::detect),
    ("untried", untried_subtree::detect),
    ("unread", unread::detect),
];

/// On the first run that has any.
pub(crate) fn first_finding<'a>(evidence: &Evidence<'a>) -> Option<Finding<'a>> {
    evidence.sample.suspects().find_map(|run| {
        DETECTORS.iter().find_map(|&(kind, detect)| {
            let blame = detect(evidence, run)?;
            Some(Finding { kind, run, blame })
        })
    })
}
