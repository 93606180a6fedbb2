//! Python 2, which LeetCode still offers. The driver has `xrange` and `cmp`, and `print` is rewritten.

use kmp_code::transform::TextEdit;
use kmp_code::{Kind, Node, SourceFile};

use crate::compile::context::{BuildContext, Incompatibility};
use crate::note::NoteKind;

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
const ADVICE: &str = "the judge makes up for `xrange`, `cmp` and `print` alone. Write it for LeetCode's \"Python3\", with `//` to divide.";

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

pub(super) fn remark_on(context: &BuildContext) {
    let file = context.first_file();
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
            || (token.text() == "/" && is_python_2)
    };
    let name = context.file_name(0);
    let incompatibility = if let Some(token) = file.root().tokens().find(differs) {
        let (text, line) = (token.text(), token.line());
        let message = format!(
            "This file is Python 2, and it fails under Python 3, where `{text}` is not what it was.\n{name}:{line}: {ADVICE}"
        );
        // A missing name always raises an error, but `/` may only change an answer.
        let errors: &[&str] = match (token.is(Kind::Identifier), is_python_2) {
            (true, true) => &ERRORS_UNDER_PYTHON_3,
            (true, false) => &MISSING,
            (false, _) => &[],
        };
        Incompatibility { message, errors }
    } else if is_python_2 {
        context.note(NoteKind::Python2, "This file is Python 2. It was judged under Python 3, with `xrange`, `cmp` and `print` made up for. On LeetCode, choose \"Python\" and not \"Python3\".");
        Incompatibility {
            message: format!(
                "This file is Python 2, and this error may come from running it under Python 3: {ADVICE}"
            ),
            errors: &ERRORS_UNDER_PYTHON_3,
        }
    } else {
        if file.text().contains("Solution(object)") && file.mentions("/") {
            context.note_on_failure(NoteKind::Python2, "This looks like LeetCode's starter for Python 2, where `/` rounds down. The judge runs Python 3, where that is `//`.");
        }
        return;
    };
    context.remarks.borrow_mut().incompatibility = Some(incompatibility);
}
