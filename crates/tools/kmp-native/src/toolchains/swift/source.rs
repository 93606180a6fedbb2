//! Makes a file one of a module's, and gives it a function for the driver to call.

use kmp_code::transform::TextEdit;
use kmp_code::{Kind, Node, Part, SourceFile};
use kmp_judge::languages::swift::type_name;
use kmp_judge::{CLASS, each_parameter};
use kmp_values::{Type, text};

use super::packages;
use crate::context::BuildContext;

/// What errors in our own lines of the file are said to be in.
pub(super) const CALL_FILE: &str = "call";
const ACCESS_LEVELS: [&str; 5] = ["open", "public", "internal", "fileprivate", "private"];

/// Our code comes first, so that an unclosed brace of theirs cannot take it in.
pub(super) fn adapted(context: &BuildContext, index: usize) -> String {
    let file = &context.units[index].file;
    let mut edits = Vec::from_iter(packages::imports(file).map(TextEdit::blank));
    let mut loading = String::new();
    for item in file.root().named_children() {
        let kind = item.grammar_kind();
        if kind == "shebang_line" {
            edits.push(TextEdit::insert(item.start(), "//"));
        } else if kind.ends_with("_declaration") {
            edits.extend(main_attribute(item).map(TextEdit::blank));
            // Mutants define the same names.
            if context.is_batch() && !item.is(Kind::Import) {
                edits.extend(without_clashes(item, file, index));
            }
        } else if !file.has_errors() && kind != "directive" {
            // Only `main.swift` may have statements at its top level.
            let name = format!("kmp_top{}()", item.start());
            // It goes on a line of its own, so that errors have the user's columns.
            let (file_name, line, padding) =
                (context.file_name(index), item.line(), item.padding());
            let heading = context.own(&format!(
                "private func {name} throws {{\n#sourceLocation(file: \"{file_name}\", line: {line})\n{padding}"
            ));
            edits.push(TextEdit::insert(item.start(), heading));
            edits.push(TextEdit::insert(item.end(), " }"));
            loading += &format!("try {name}\n");
        }
    }
    let (arguments, call) = call(context, file);
    let result = type_name(context.signature.returns);
    let opening = context.own(&format!(
        "import Foundation\nimport kmp_driver\n#sourceLocation(file: \"{CALL_FILE}\", line: 1)\n\
         func kmp_load{index}() throws -> kmp_Call {{\n{loading}return {{ kmp_input in\n{arguments}\
         return try kmp_input.time {{ () -> {result} in"
    ));
    format!(
        "{opening} try {call} }} }} }}\n#sourceLocation(file: \"{}\", line: 1)\n{}\n",
        context.file_name(index),
        context.source(index, edits),
    )
}

/// Statements that read the arguments, and the call that takes them.
fn call(context: &BuildContext, file: &SourceFile) -> (String, String) {
    let arguments = each_parameter(context.signature, "", |index, parameter| {
        let value = match parameter.kind {
            Type::Text => format!("text({index})"),
            Type::LinkedList => format!("linkedList({index}, ListNode.init, \\.next)"),
            Type::Tree => format!("tree({index}, TreeNode.init, \\.left, \\.right)"),
            Type::List => format!("numbers({index})"),
            Type::Integer | Type::Boolean => format!("numbers({index})[0]"),
        };
        format!("let kmp_{index} = kmp_input.{value}\n")
    });
    let function = context.entry_point(file).map(|entry| entry.function);
    let labels = Vec::from_iter(
        function
            .into_iter()
            .flat_map(Node::parameters)
            .map(Node::first_token),
    );
    let labelled = each_parameter(context.signature, ", ", |index, _| {
        let label = labels.get(index).map_or("_", |label| label.text());
        let value = context.own(&format!("kmp_{index}"));
        if label == "_" {
            value
        } else {
            format!("{label}: {value}")
        }
    });
    let (receiver, name) = match function {
        Some(function) => (receiver(function), function.name()),
        None => (format!("{CLASS}()."), context.signature.method),
    };
    (arguments, format!("{receiver}{name}({labelled})"))
}

/// What comes before the function's name in a call: `Solution().`, `Outer.Inner.` or nothing.
fn receiver(function: Node) -> String {
    let mut types = Vec::from_iter(function.ancestors().filter(|outer| outer.is(Kind::Class)));
    types.reverse();
    let is_static =
        modifiers(function).any(|modifier| matches!(modifier.text(), "static" | "class"));
    match text::join(
        types
            .iter()
            .filter_map(|class| Some(class.part(Part::Name)?.text())),
        ".",
    ) {
        path if path.is_empty() => path,
        path if is_static => path + ".",
        path => path + "().",
    }
}

fn modifiers(declaration: Node) -> impl Iterator<Item = Node> {
    let lists = declaration
        .children()
        .filter(|child| child.grammar_kind() == "modifiers");
    lists.flat_map(Node::children)
}

/// The driver is the program's entry point. Theirs is built and not run.
fn main_attribute(declaration: Node) -> Option<Node> {
    modifiers(declaration).find(|modifier| modifier.text() == "@main")
}

/// An operator or a conformance cannot be private. Unless it is of the file's own type, the first
/// copy declares it for all.
fn without_clashes(declaration: Node, file: &SourceFile, copy: usize) -> Option<TextEdit> {
    let has = |kind| {
        declaration
            .children()
            .any(|child| child.grammar_kind() == kind)
    };
    let is_shared = if has("extension") && has("inheritance_specifier") {
        let is_its_type = |class: Node| class != declaration && class.name() == declaration.name();
        !file.all(Kind::Class).any(is_its_type)
    } else if has("operator") || has("precedencegroup") {
        true
    } else {
        return Some(made_private(declaration));
    };
    (is_shared && copy > 0).then(|| TextEdit::blank(declaration))
}

fn made_private(declaration: Node) -> TextEdit {
    let access = modifiers(declaration).find(|modifier| ACCESS_LEVELS.contains(&modifier.text()));
    let attributes = modifiers(declaration).filter(|modifier| modifier.text().starts_with('@'));
    match (access, attributes.last()) {
        (Some(access), _) => TextEdit::replace(access, "fileprivate"),
        (None, Some(attribute)) => TextEdit::insert(attribute.end(), " fileprivate"),
        (None, None) => TextEdit::insert(declaration.start(), "fileprivate "),
    }
}
