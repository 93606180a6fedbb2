//! Frees a class of the base classes, interfaces and protocols that are in another file.

use kmp_code::transform::{TextEdit, apply};
use kmp_code::{Kind, Node, Part};

/// These are errors in a class that inherits nothing.
const OVERRIDE_MARKS: [&str; 2] = ["@Override", "override"];

/// The whole file's text. `None` if the class has no supertype, or has one that the file defines.
pub(super) fn without_supertypes(class: Node) -> Option<String> {
    let (file, name, body) = (class.file(), class.name_token()?, class.part(Part::Body)?);
    let is_in_the_heading =
        |token: &Node| name.end() <= token.start() && token.end() <= body.start();
    let mut heading = Vec::from_iter(class.tokens().filter(is_in_the_heading));
    if file.config().templates.is_indented {
        // The colon opens the block.
        heading.pop();
    }
    let is_defined = |token: &Node| {
        file.all(Kind::Class)
            .any(|other| other != class && other.name() == token.text())
    };
    if heading.is_empty() || heading.iter().any(is_defined) {
        return None;
    }
    let is_a_mark = |node: Node| OVERRIDE_MARKS.contains(&node.text());
    let marks = body.descendants().filter(|&node| {
        is_a_mark(node)
            && !node.parent().is_some_and(is_a_mark)
            && node.enclosing(Kind::Class) == Some(class)
    });
    let blanks = heading.into_iter().chain(marks).map(TextEdit::blank);
    Some(apply(file.text(), &Vec::from_iter(blanks)))
}
