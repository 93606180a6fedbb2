//! Puts a file into a namespace of its own, so that it shares a program with our driver and with its mutants.

use kmp_code::transform::TextEdit;
use kmp_code::{Kind, Node};

use crate::context::BuildContext;

/// Top-level statements would be the program's entry point. Like a `Main`, they are built and not run.
const BEFORE_STATEMENTS: &str =
    "class kmp_top { async System.Threading.Tasks.Task kmp_run(string[] args) { ";
const AFTER_STATEMENTS: &str = " } }";

pub(super) fn adapted(context: &BuildContext, index: usize) -> String {
    let file = &context.units[index].file;
    let has_no_class = context
        .entry_point(file)
        .is_some_and(|entry| entry.class.is_none());
    let (mut edits, mut closing) = (Vec::new(), String::from("}"));
    let (mut methods, mut statements) = (Vec::new(), Vec::new());
    for item in file.root().named_children() {
        match item.grammar_kind() {
            "file_scoped_namespace_declaration" => {
                let end_of_name = item.children().find(|child| child.text() == ";");
                edits.extend(end_of_name.map(|semicolon| TextEdit::replace(semicolon, "{")));
                closing.push('}');
            }
            "using_directive" if item.first_token().text() == "global" => {
                edits.push(TextEdit::blank(item.first_token()))
            }
            _ if has_no_class && item.is(Kind::Function) => methods.push(item),
            // A statement that the grammar failed on may be anything.
            kind if (kind.ends_with("_statement") || kind == "block") && !file.has_errors() => {
                statements.push(item)
            }
            _ => {}
        }
    }
    if has_no_class {
        // Fields look like statements there, and go with the methods. The rest would not run.
        let is_a_field = |item: &Node| item.grammar_kind() == "local_declaration_statement";
        let (fields, others): (Vec<_>, Vec<_>) = statements.into_iter().partition(is_a_field);
        for member in methods.iter().chain(&fields) {
            edits.extend(around(&[*member], "partial class Solution { ", " }"));
        }
        edits.extend(others.into_iter().map(TextEdit::blank));
    } else {
        edits.extend(around(
            &statements,
            &context.own(BEFORE_STATEMENTS),
            AFTER_STATEMENTS,
        ));
    }
    let opening = context.own(&format!("namespace kmp_copy{index} {{"));
    format!(
        "{opening}\n#line 1\n{}\n{closing}\n",
        context.source(index, edits)
    )
}

fn around(items: &[Node], before: &str, after: &str) -> Vec<TextEdit> {
    match items.first().zip(items.last()) {
        Some((first, last)) => vec![
            TextEdit::insert(
                first.start(),
                format!("{before}\n#line {}\n{}", first.line(), first.padding()),
            ),
            TextEdit::insert(last.end(), after),
        ],
        None => Vec::new(),
    }
}
