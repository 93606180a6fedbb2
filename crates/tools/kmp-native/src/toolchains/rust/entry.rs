//! Attaches a call to the solution's function, whatever shape its file has.
//!
//! The call is a trait's implementation, included in the function's own module, so that nothing on
//! the way to it needs to be public. It is a file of its own, so that its errors are not the user's.

use anyhow::Result;
use heck::ToSnakeCase;
use kmp_code::transform::TextEdit;
use kmp_code::{Kind, Node, SourceFile};
use kmp_judge::{CLASS, EntryPoint, each_parameter};
use kmp_values::Type;

use crate::context::BuildContext;

pub(super) fn write_with_call(
    context: &BuildContext,
    index: usize,
    file: &SourceFile,
) -> Result<()> {
    let entry = context.entry_point(file);
    let mut edits = paths_from_the_root(context, file, index);
    if context.has_probes() {
        edits.extend(debug_bounds(file));
    }
    let wrapped = entry.map_or(Vec::new(), loose_methods);
    for method in &wrapped {
        edits.extend([
            TextEdit::insert(method.start(), "impl Solution { "),
            TextEdit::insert(method.end(), " }"),
        ]);
    }
    let class = entry.map_or(Some(CLASS), |entry| {
        entry.class.or((!wrapped.is_empty()).then_some(CLASS))
    });
    let call_file = context.own(&format!("kmp_call{index}.rs"));
    context.write(
        &call_file,
        &call(context, entry.map(|entry| entry.function), class, index),
    )?;

    // A glob yields to the file's own `Solution`, if it defines or imports one.
    let include = format!("::core::include!(\"{call_file}\");");
    let mut ending = String::from("\nuse super::*;\n");
    match entry.and_then(|entry| entry.function.enclosing(Kind::Module)) {
        Some(module) => edits.push(TextEdit::insert(
            module.last_token().start(),
            include + &context.own(&format!("use crate::kmp_{index}::*; ")),
        )),
        None => ending += &include,
    }
    context.write(
        &context.file_name(index),
        &(context.source(index, edits) + &ending),
    )
}

/// The top-level functions, if they were copied out of an `impl` and still need one.
fn loose_methods(entry: EntryPoint<'_>) -> Vec<Node<'_>> {
    let root = entry.function.file().root();
    let functions = Vec::from_iter(
        root.children()
            .filter(|item| item.is(Kind::Function) && item.is_live() && item.name() != "main"),
    );
    let is_a_method = |function: &Node| {
        ["Self", "self", CLASS]
            .iter()
            .any(|word| function.mentions(word))
    };
    let has_a_class = root.all(Kind::Class).any(|class| class.name() == CLASS);
    if functions.contains(&entry.function) && functions.iter().any(is_a_method) && !has_a_class {
        functions
    } else {
        Vec::new()
    }
}

/// A probe needs `Debug`, which generic code does not ask of the characters that it compares.
fn debug_bounds(file: &SourceFile) -> impl Iterator<Item = TextEdit> {
    let bounds = file
        .root()
        .descendants()
        .filter(|node| node.grammar_kind() == "trait_bounds");
    let of_characters =
        bounds.filter(|bounds| bounds.mentions("PartialEq") || bounds.mentions("Eq"));
    of_characters.map(|bounds| TextEdit::insert(bounds.end(), " + ::std::fmt::Debug"))
}

/// What the file took for its crate's root is now a module.
fn paths_from_the_root(context: &BuildContext, file: &SourceFile, index: usize) -> Vec<TextEdit> {
    let own_names = Vec::from_iter(
        file.root()
            .children()
            .filter_map(|item| item.field("name"))
            .map(Node::text),
    );
    let tokens = Vec::from_iter(file.root().tokens());
    let paths = tokens
        .windows(3)
        .filter(|path| path[0].text() == "crate" && path[1].text() == "::");
    let moved = paths.filter_map(|path| {
        let module = match path[2].text() {
            name if own_names.contains(&name) => format!("::kmp_{index}::solution{index}"),
            CLASS | "*" | "{" => format!("::kmp_{index}"),
            _ => return None,
        };
        Some(TextEdit::insert(path[0].end(), context.own(&module)))
    });
    moved.collect()
}

/// With no `function`, the parser has failed, and the call is the one that LeetCode makes.
fn call(
    context: &BuildContext,
    function: Option<Node>,
    class: Option<&str>,
    index: usize,
) -> String {
    let signature = context.signature;
    let values = each_parameter(signature, "", |place, parameter| match parameter.kind {
        Type::LinkedList => format!(
            "let kmp_value{place} = crate::kmp_judge::linked_list(kmp_fields[{place}], |kmp_val, kmp_next| \
             ListNode {{ val: kmp_val, next: kmp_next }}); "
        ),
        Type::Tree => format!(
            "let kmp_value{place} = crate::kmp_judge::tree(kmp_fields[{place}], |kmp_val, kmp_left, kmp_right| \
             TreeNode {{ val: kmp_val, left: kmp_left, right: kmp_right }}); "
        ),
        kind => format!("let kmp_value{place} = crate::kmp_judge::{kind:?}(kmp_fields[{place}]); ")
            .to_lowercase(),
    });
    let parameters = Vec::from_iter(function.into_iter().flat_map(Node::parameters));
    let arguments = each_parameter(signature, ", ", |place, _| {
        let kind = parameters
            .get(place)
            .and_then(|parameter| parameter.field("type"));
        let is_borrowed = kind.is_some_and(|kind| kind.text().starts_with('&'));
        format!("{}kmp_value{place}", if is_borrowed { "&" } else { "" })
    });
    let has_receiver = function
        .and_then(|function| function.field("parameters"))
        .is_some_and(|list| list.mentions("self"));
    let name = function.map_or(signature.method.to_snake_case(), |function| {
        function.name().into()
    });
    let callee = match (class, has_receiver) {
        (None, _) => name,
        (Some(class), false) => format!("<{class}>::{name}"),
        (Some(class), true) => format!("({class} {{}}).{name}"),
    };
    let template = format!(
        "impl crate::kmp_judge::Entry for crate::kmp_judge::Judged<{index}> {{\n\
         fn call(kmp_fields: crate::kmp_judge::Fields, kmp_timer: &mut crate::kmp_judge::Timer) -> ::std::string::String {{\n\
         {values}kmp_timer.start(); let kmp_value = $callee({arguments}); kmp_timer.stop();\n\
         crate::kmp_judge::Answer::json(&kmp_value) }} }}\n"
    );
    context.own(&template).replace("$callee", &callee)
}
