//! Puts statements into a body and takes them out, in the layout that the file has.

use super::edit::{TextEdit, fill};
use crate::syntax::{Kind, Node, Part, Templates};

/// A place between the statements of a body.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Slot<'a> {
    pub(crate) body: Node<'a>,
    /// How many of its statements come first.
    pub(crate) place: usize,
}

impl<'a> Slot<'a> {
    /// The places in a body where a statement could stand, and be reached.
    pub(crate) fn all_in(body: Node<'a>) -> impl Iterator<Item = Self> {
        let leaves =
            |last: Node| last.is(Kind::Tail) || last.core().is_any(&[Kind::Return, Kind::Jump]);
        let slots = (0..=body.statements().len()).map(move |place| Self { body, place });
        slots.filter(move |slot| !slot.previous().is_some_and(leaves))
    }

    pub(crate) fn previous(self) -> Option<Node<'a>> {
        self.body
            .statements()
            .get(self.place.checked_sub(1)?)
            .copied()
    }

    pub(crate) fn next(self) -> Option<Node<'a>> {
        self.body.statements().get(self.place).copied()
    }

    /// Its byte. Of two slots at one byte, the one in the inner body is the earlier.
    pub(crate) fn position(self) -> usize {
        let after_previous = self.previous().map(|previous| previous.last_token().end());
        self.next()
            .map(Node::start)
            .or(after_previous)
            .unwrap_or(self.body.start())
    }

    /// The line to point at, for a statement that is missing here.
    pub(crate) fn line(self) -> usize {
        let after_previous = self.previous().map(Node::last_line);
        self.next()
            .map(Node::line)
            .or(after_previous)
            .unwrap_or(self.body.line())
    }

    /// `text` starts in the first column.
    pub(crate) fn insert(self, text: &str) -> Vec<TextEdit> {
        let body = self.body;
        let first = body.statements().first().copied();
        let has_own_lines = first.map_or(body.line() < body.last_line(), starts_a_line);
        let separator = if text.ends_with([';', '}']) { "" } else { ";" };
        let mut edits = vec![match (self.next(), self.previous()) {
            (Some(next), _) if !starts_a_line(next) => {
                TextEdit::insert(next.start(), format!("{text}{separator} "))
            }
            (_, previous) if has_own_lines => {
                let indent =
                    first.map_or_else(|| deeper_indent(body), |first| indent(first).into());
                let opening = if body.first_token().text() == "{" {
                    Some(body.first_token())
                } else {
                    body.preceding_token()
                };
                let anchor = previous.or(opening).unwrap_or(body);
                TextEdit::insert(line_end(anchor), indented(&format!("\n{text}"), &indent))
            }
            (_, Some(previous)) => {
                let separator = if previous.text().ends_with([';', '}']) {
                    ""
                } else {
                    ";"
                };
                TextEdit::insert(previous.end(), format!("{separator} {text}"))
            }
            (_, None) => TextEdit::insert(body.first_token().end(), format!(" {text} ")),
        }];
        if let (false, Some(heading)) = (body.is(Kind::Block), body.preceding_token()) {
            edits.insert(0, TextEdit::insert(heading.end(), " {"));
            edits.push(match has_own_lines && ends_a_line(body) {
                true => TextEdit::insert(line_end(body), format!("\n{}}}", indent(heading))),
                false => TextEdit::insert(body.end(), " }"),
            });
        }
        edits
    }
}

fn templates(node: Node) -> &'static Templates {
    &node.file().config().templates
}

fn line_start(node: Node) -> usize {
    node.file().text()[..node.start()]
        .rfind('\n')
        .map_or(0, |at| at + 1)
}

fn line_end(node: Node) -> usize {
    let (text, end) = (node.file().text(), node.last_token().end());
    text[end..]
        .find('\n')
        .map_or(text.len(), |length| end + length)
}

fn indent(node: Node<'_>) -> &str {
    let line = &node.file().text()[line_start(node)..];
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

/// One more level, as this file writes it.
fn indent_unit(node: Node) -> &'static str {
    if indent(node).contains('\t') {
        "\t"
    } else {
        "    "
    }
}

fn deeper_indent(node: Node) -> String {
    [indent(node), indent_unit(node)].concat()
}

fn indented(text: &str, indent: &str) -> String {
    text.replace('\n', &format!("\n{indent}"))
}

fn starts_a_line(node: Node) -> bool {
    line_start(node) + indent(node).len() == node.start()
}

fn ends_a_line(node: Node) -> bool {
    node.following()
        .is_none_or(|next| next.line() > node.last_line() || next.text().trim().is_empty())
}

/// The text of a statement, as if it stood in the first column.
pub(crate) fn dedented(statement: Node) -> String {
    let text = &statement.file().text()[statement.start()..statement.last_token().end()];
    text.replace(&format!("\n{}", indent(statement)), "\n")
}

/// Puts `text`, which starts in the first column, in place of a statement.
pub(crate) fn replace(statement: Node, text: &str) -> TextEdit {
    TextEdit::replace(statement, indented(text, indent(statement)))
}

/// An `if` around `body`, indented as the code near `neighbour` is.
pub(crate) fn guarded(condition: &str, body: &str, neighbour: Node) -> String {
    let unit = indent_unit(neighbour);
    fill(
        &templates(neighbour).if_statement.replace('\t', unit),
        &[condition, &indented(body, unit)],
    )
}

/// Adds an `else` with this body to an `if` that has none.
pub(crate) fn add_else(conditional: Node, body: &str) -> TextEdit {
    let branch = fill(
        &templates(conditional)
            .else_branch
            .replace('\t', indent_unit(conditional)),
        &[body],
    );
    let at = if branch.starts_with('\n') {
        line_end(conditional)
    } else {
        conditional.end()
    };
    TextEdit::insert(at, indented(&branch, indent(conditional)))
}

pub(crate) fn remove(statement: Node) -> TextEdit {
    let templates = templates(statement);
    let is_alone = statement
        .parent()
        .is_some_and(|block| block.named_children().count() == 1);
    if statement.is_body() || (is_alone && templates.is_indented) {
        TextEdit::replace(statement, templates.empty_statement)
    } else if starts_a_line(statement) && ends_a_line(statement) {
        TextEdit::new(
            line_start(statement).saturating_sub(1)..line_end(statement),
            "",
        )
    } else {
        let separator = statement.following().filter(|next| next.text() == ";");
        TextEdit::new(statement.start()..separator.unwrap_or(statement).end(), "")
    }
}

/// Runs `call` just before a statement of a block. Lines move only where indentation makes blocks.
pub(crate) fn before_statement(statement: Node, call: &str) -> TextEdit {
    let separator = match (templates(statement).is_indented, starts_a_line(statement)) {
        (true, true) => format!("\n{}", indent(statement)),
        (true, false) => "; ".into(),
        (false, _) => " ".into(),
    };
    TextEdit::insert(statement.start(), [call, &separator].concat())
}

/// Runs `call` just after a statement. Lines move only where indentation makes blocks.
pub(crate) fn after_statement(statement: Node, call: &str) -> TextEdit {
    let has_a_block = statement.all(Kind::Block).next().is_some();
    let separator = match templates(statement).is_indented && has_a_block {
        true => format!("\n{}", indent(statement)),
        false => "; ".into(),
    };
    // Where a semicolon only separates, another may follow, and Swift refuses two in a row.
    let call = match templates(statement).terminator {
        "" => call.trim_end_matches(';'),
        _ => call,
    };
    TextEdit::insert(statement.last_token().end(), [&separator, call].concat())
}

/// Runs `call` first in a body. One without braces gets them from this and [`after_body`].
pub(crate) fn before_body(body: Node, call: &str) -> Option<TextEdit> {
    match (body.is(Kind::Block), templates(body).is_indented) {
        (true, true) => Some(before_statement(body.named_children().next()?, call)),
        (true, false) => Some(TextEdit::insert(body.first_token().end(), call)),
        (false, _) => Some(TextEdit::insert(body.start(), format!("{{{call}"))),
    }
}

pub(crate) fn after_body(body: Node) -> Option<TextEdit> {
    (!body.is(Kind::Block)).then(|| TextEdit::insert(body.end(), "}"))
}

/// The bodies of a function, a loop or an `if`.
pub(crate) fn bodies(node: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    let all = node.parts(Part::Body).chain(node.parts(Part::Alternative));
    all.filter(move |body| body.is_body() || (node.is(Kind::Function) && body.is(Kind::Block)))
}
