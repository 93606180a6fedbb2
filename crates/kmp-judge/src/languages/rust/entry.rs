//! Finds the solution's function, whatever shape its file has, and attaches a call to it.
//!
//! The call is a trait's implementation, written in the function's own module, so that nothing on
//! the way to it needs to be public.

use kmp_code::Code;
use kmp_code::splice::{self, TextEdit, insertion};
use kmp_values::{Signature, Type, text};

use crate::compile::context::each_parameter;
use crate::preprocess;

/// `None` if the file has no such function.
pub fn attach(code: &Code, signature: &Signature, copy: usize) -> Option<String> {
    let method = text::snake_case(signature.method);
    let Some((function, class)) = preprocess::home(code, &method) else {
        // The compiler explains a syntax error better.
        return code.mentions(&["fn", &method]).then(|| code.source.into());
    };
    let mut splices = from_the_root(code, copy);
    let parent = code.statements[function].parent;
    let mut owner = class.map(|_| {
        let head = code.statements[parent].head.clone();
        let before = code
            .outer(head.clone())
            .filter(|&at| matches!(code.text(at), "impl" | "for"))
            .last();
        code.spelling(before.map_or(head.start, |at| at + 1)..head.end)
    });
    let loose = Vec::from_iter(
        code.statements[0]
            .children
            .iter()
            .copied()
            .filter(|&index| code.is_function(index)),
    );
    let is_a_method = |&index: &usize| {
        ["Self", "self", "Solution"].iter().any(|word| {
            code.name(index) != "main" && code.holds(code.statements[index].tokens.clone(), word)
        })
    };
    if parent == 0 && loose.iter().any(is_a_method) && !code.declares_class("Solution") {
        owner = Some("Solution");
        for bytes in loose
            .iter()
            .map(|&index| code.bytes(code.statements[index].tokens.clone()))
        {
            splices.extend([
                insertion(bytes.start, "impl Solution { "),
                insertion(bytes.end, " }"),
            ]);
        }
    }
    let call = call(code, function, owner, signature, copy);
    let is_module = |&outer: &usize| {
        code.class_word(outer)
            .is_some_and(|word| code.text(word) == "mod")
    };
    splices.push(match code.ancestry(function).find(is_module) {
        Some(module) => insertion(
            code.tokens[code.statements[module].tokens.end - 1].start,
            format!("{call} use crate::kmp_{copy}::*; "),
        ),
        None => insertion(code.source.len(), format!("\n{call}")),
    });
    // A glob yields to the file's own `Solution`, if it defines or imports one.
    let attached = splice::apply(code.source, &splices) + "\nuse super::*;\n";
    Some(if attached.starts_with("#!/") {
        attached.replacen("#!", "//", 1)
    } else {
        attached
    })
}

/// What the file took for its crate's root is now a module.
fn from_the_root(code: &Code, copy: usize) -> Vec<TextEdit> {
    let own = Vec::from_iter(
        code.statements[0]
            .children
            .iter()
            .filter(|&&index| code.keyword(index) != "impl")
            .map(|&index| code.name(index)),
    );
    let paths =
        (0..code.tokens.len()).filter(|&at| code.text(at) == "crate" && code.text(at + 1) == "::");
    let moved = paths.filter_map(|at| {
        let module = match code.text(at + 2) {
            name if own.contains(&name) => format!("::kmp_{copy}::solution{copy}"),
            "Solution" | "*" | "{" => format!("::kmp_{copy}"),
            _ => return None,
        };
        Some(insertion(code.tokens[at].end(), module))
    });
    moved.collect()
}

/// On one line, so that no line of the user's moves.
fn call(
    code: &Code,
    function: usize,
    owner: Option<&str>,
    signature: &Signature,
    copy: usize,
) -> String {
    let mut parameters = code.split(code.parameters(function).unwrap_or_default(), &[","]);
    let has_receiver = parameters
        .first()
        .is_some_and(|first| code.holds(first.clone(), "self"));
    parameters.drain(..usize::from(has_receiver));
    let values = each_parameter(signature, "", |index, parameter| {
        let read = match parameter.kind {
            Type::Tree => "crate::kmp_tree!".into(),
            kind => format!("crate::kmp_judge::{kind:?}").to_lowercase(),
        };
        format!("let kmp_value{index} = {read}(kmp_fields[{index}]); ")
    });
    let arguments = each_parameter(signature, ", ", |index, _| {
        let colon = parameters
            .get(index)
            .and_then(|parameter| code.find_outer(parameter.clone(), &[":"]));
        let is_borrowed = colon.is_some_and(|colon| code.text(colon + 1) == "&");
        format!("{}kmp_value{index}", if is_borrowed { "&" } else { "" })
    });
    let path = match (owner, has_receiver) {
        (None, _) => String::new(),
        (Some(owner), false) => format!("<{owner}>::"),
        (Some(owner), true) => format!("({owner} {{}})."),
    };
    format!(
        "impl crate::kmp_judge::Entry for crate::kmp_judge::Judged<{copy}> {{ \
         fn call(kmp_fields: &[&str], kmp_timer: &mut crate::kmp_judge::Timer) -> ::std::string::String {{ \
         {values}kmp_timer.start(); let kmp_value = {path}{}({arguments}); kmp_timer.stop(); \
         crate::kmp_judge::Answer::json(&kmp_value) }} }}",
        code.name(function),
    )
}
