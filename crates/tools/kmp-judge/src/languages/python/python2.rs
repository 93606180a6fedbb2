//! Python 2, which LeetCode still offers. The driver has `xrange` and `cmp`, and `print` is rewritten.

use kmp_code::transform::TextEdit;
use kmp_code::{Kind, Node, SourceFile};
use kmp_messages::{Message, id, message};

use crate::note::{Note, NoteKind};
use crate::remarks::{Incompatibility, Remarks, When};
use crate::sources::Sources;

const PROVIDED: [&str; 2] = ["xrange", "cmp"];
/// Names that only Python 2 knows, and that the judge does not provide.
const MISSING: [&str; 12] = [
    "has_key",
    "iteritems",
    "itervalues",
    "iterkeys",
    "maxint",
    "unicode",
    "unichr",
    "basestring",
    "izip",
    "imap",
    "ifilter",
    "long",
];
/// What Python 2 code raises under Python 3, where `map`, `range` and the like give no lists.
const ERRORS_UNDER_PYTHON_3: [&str; 3] = ["TypeError", "NameError", "AttributeError"];
const DIVISIONS: [&str; 2] = ["/", "/="];
const ERRORS_OF_A_FRACTION: [&str; 3] = ["'float'", "not float", "slice indices must be"];
const ADVICE: Message = id::python_2_advice;

fn print_statements(file: &SourceFile) -> impl Iterator<Item = Node<'_>> {
    file.all(Kind::Print)
        .filter(|print| print.grammar_kind() == "print_statement")
}

pub(super) fn print_calls(file: &SourceFile) -> Vec<TextEdit> {
    let call = |print: Node| {
        let keyword = print.first_token();
        let arrows = keyword
            .following()
            .map(Node::first_token)
            .filter(|next| next.text() == ">>");
        [
            TextEdit::new(print.start()..arrows.unwrap_or(keyword).end(), "print("),
            TextEdit::insert(print.end(), ")"),
        ]
    };
    print_statements(file).flat_map(call).collect()
}

pub(super) fn remarks(sources: &Sources) -> Remarks {
    let (file, mut remarks) = (sources.first_file(), Remarks::default());
    let is_defined = |name: &str| {
        file.root().descendants().any(|node| {
            (node.is(Kind::Function) && node.name() == name)
                || node.bound_names().iter().any(|bound| bound.text() == name)
        })
    };
    let is_one_of = |token: &Node, names: &[&str]| {
        token.is(Kind::Identifier) && names.contains(&token.text()) && !is_defined(token.text())
    };
    let is_python_2 = print_statements(file).next().is_some()
        || file
            .root()
            .tokens()
            .any(|token| is_one_of(&token, &PROVIDED));
    let differs = |token: &Node| {
        let is_long = token.is(Kind::Number) && token.text().ends_with('L');
        is_one_of(token, &MISSING)
            || is_long
            || token.text() == "<>"
            || (DIVISIONS.contains(&token.text()) && is_python_2)
    };
    let name = sources.file_name(0);
    if let Some(token) = file.root().tokens().find(differs) {
        let (text, line) = (token.text(), token.line());
        let message = message!(python_2_differs, text, name, line, advice = ADVICE);
        // A missing name always raises an error, but `/` may only change an answer.
        let errors: &[&str] = match (token.is(Kind::Identifier), is_python_2) {
            (true, true) => &ERRORS_UNDER_PYTHON_3,
            (true, false) => &MISSING,
            (false, _) => &[],
        };
        remarks.incompatibility = Some(Incompatibility { message, errors });
    } else if is_python_2 {
        let note = Note::new(NoteKind::Python2, message!(note_python_2));
        remarks.notes.push((When::Always, note));
        remarks.incompatibility = Some(Incompatibility {
            message: message!(python_2_may_explain, advice = ADVICE),
            errors: &ERRORS_UNDER_PYTHON_3,
        });
    } else if file.text().contains("Solution(object)")
        && let Some(slash) = file
            .root()
            .tokens()
            .find(|token| DIVISIONS.contains(&token.text()))
    {
        // Python 3 allows that heading too, so only a fraction in the wrong place tells which it is.
        let (text, line) = (slash.text(), slash.line());
        remarks.incompatibility = Some(Incompatibility {
            message: message!(python_2_differs, text, name, line, advice = ADVICE),
            errors: &ERRORS_OF_A_FRACTION,
        });
        let note = Note::new(NoteKind::Python2, message!(note_python_2_starter));
        remarks.notes.push((When::Failed, note));
    }
    remarks
}
