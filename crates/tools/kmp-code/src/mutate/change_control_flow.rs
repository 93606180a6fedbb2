//! `if` for `while`, and `if` for `else if`, or the reverse.

use kmp_messages::{Message, id};

use super::mutation::{Mutation, Priority};
use super::target::Target;
use crate::syntax::{Kind, Node, Part};
use crate::transform::TextEdit;

const BRANCH: Message = id::bug_branch;

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let templates = target.templates;
    let mut all = Vec::new();
    for node in target.all(Kind::If) {
        let keyword = node.first_token();
        if node.owner(Part::Alternative).is_some() {
            all.push(detached_from_else(target, node));
            continue;
        }
        if !node.has_else() {
            all.push(Mutation::replacing(
                Priority::Classic,
                id::bug_if_for_a_loop,
                keyword,
                templates.while_keyword,
            ));
        }
        if previous_statement(node).is_some_and(|previous| previous.core().is(Kind::If)) {
            all.push(Mutation::replacing(
                Priority::Common,
                BRANCH,
                keyword,
                templates.else_if_keyword,
            ));
        }
    }
    for node in target.all(Kind::While) {
        all.push(Mutation::replacing(
            Priority::Common,
            id::bug_loop_for_an_if,
            node.first_token(),
            "if",
        ));
    }
    all
}

fn detached_from_else(target: &Target, branch: Node) -> Mutation {
    let keyword = branch.first_token();
    let first = keyword
        .preceding_token()
        .filter(|token| token.text() == "else")
        .unwrap_or(keyword);
    let needs_separator = target.templates.terminator.is_empty() && !target.templates.is_indented;
    let edit = TextEdit::new(
        first.start()..keyword.end(),
        if needs_separator { "; if" } else { "if" },
    );
    Mutation::new(Priority::Common, BRANCH, branch.line(), vec![edit])
}

fn previous_statement(node: Node) -> Option<Node> {
    let statement = node.statement()?;
    statement
        .parent()?
        .named_children()
        .take_while(|&sibling| sibling != statement)
        .last()
}
