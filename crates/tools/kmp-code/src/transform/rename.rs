//! Lets many copies of a file share one program, in a language with no namespaces.

use std::collections::BTreeSet;

use super::edit::TextEdit;
use crate::syntax::{Kind, Node, SourceFile};

/// Adds `suffix` to each name that the file defines at its top level, except those in `kept`.
pub fn rename_top_level(file: &SourceFile, suffix: &str, kept: &[&str]) -> Vec<TextEdit> {
    let is_top_level = |node: &Node| {
        !node.is(Kind::Parameter)
            && node
                .ancestors()
                .all(|outer| !outer.is_any(&[Kind::Function, Kind::Class]))
    };
    let mut names = BTreeSet::new();
    for node in file.root().descendants().filter(is_top_level) {
        let own_name = node
            .name_token()
            .filter(|_| node.is_any(&[Kind::Function, Kind::Class]));
        let declared = node.bound_names().into_iter().chain(own_name);
        names.extend(
            declared
                .filter(|name| !name.is(Kind::Property))
                .map(Node::text),
        );
    }
    let is_renamed = |token: &Node| {
        token.is(Kind::Identifier)
            && !token.is(Kind::Property)
            && names.contains(token.text())
            && !kept.contains(&token.text())
    };
    file.root()
        .tokens()
        .filter(is_renamed)
        .map(|token| TextEdit::insert(token.end(), suffix))
        .collect()
}
