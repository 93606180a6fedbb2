//! Makes a solution count its steps: to measure its growth, and so that a mutant which never ends
//! costs microseconds.

use super::edit::{TextEdit, fill};
use super::statements::{after_body, before_body};
use crate::syntax::{Kind, Node, Part, SourceFile};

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

/// Calls it wherever else work repeats: in a comprehension, a recursive function or a callback.
pub fn call_counter(file: &SourceFile, prefix: &str) -> Vec<TextEdit> {
    let templates = &file.config().templates;
    let call = |template: &str, node: Node| {
        fill(
            &template.replace("kmp_", prefix),
            &[&node.line().to_string()],
        )
    };
    let in_clauses = file.all(Kind::ForClause).map(|clause| {
        let step = call(templates.count_step, clause);
        TextEdit::insert(clause.end(), fill(templates.call_in_a_clause, &[&step]))
    });
    let in_functions = file.all(Kind::Function).filter_map(|function| {
        let body = function
            .part(Part::Body)
            .filter(|body| body.is(Kind::Block))?;
        // A body of one expression may be a value only as long as it stands alone.
        let has_room = body.statements().len() > 1 || body.all(Kind::Return).next().is_some();
        let is_recursive = || {
            body.all(Kind::Call)
                .any(|call| call.name() == function.name())
        };
        let is_a_callback = function.enclosing(Kind::Call).is_some();
        (has_room && (is_a_callback || is_recursive()))
            .then(|| before_body(body, &call(templates.count_step, function)))?
    });
    in_clauses.chain(in_functions).collect()
}

/// The line of the loop that never ends, given the first and last of the lines that kept counting.
pub fn endless_loop(file: &SourceFile, [first, last]: [usize; 2]) -> Option<usize> {
    let mut loops = file.all(Kind::Loop);
    loops
        .any(|node| node.line() == first && node.last_line() >= last)
        .then_some(first)
}
