//! Makes every loop count its turns, so that a mutant which never ends costs microseconds.

use super::edit::{TextEdit, fill};
use super::statements::{after_body, before_body};
use crate::syntax::{Kind, Part, SourceFile};

/// Calls the driver's step counter at the start of each loop's body. `prefix` stands for `kmp_`.
pub fn step_counter(file: &SourceFile, prefix: &str) -> Vec<TextEdit> {
    let template = file.config().templates.count_step.replace("kmp_", prefix);
    let mut edits = Vec::<TextEdit>::new();
    for node in file.all(Kind::Loop) {
        if let Some(body) = node.part(Part::Body) {
            edits.extend(before_body(
                body,
                &fill(&template, &[&node.line().to_string()]),
            ));
            edits.extend(after_body(body));
        }
    }
    edits
}

/// The line of the loop that never ends, given the first and last of the lines that kept counting.
pub fn endless_loop(file: &SourceFile, [first, last]: [usize; 2]) -> Option<usize> {
    let mut loops = file.all(Kind::Loop);
    loops
        .any(|node| node.line() == first && node.last_line() >= last)
        .then_some(first)
}
