//! Rust, with LeetCode's edition and optimisation. The file becomes a module, and keeps its lines.

mod syntax;

use heck::ToSnakeCase;
use kmp_code::Parser;
use kmp_messages::id;
use kmp_values::{Signature, Type};

use crate::diagnostics::has_any;
use crate::language::{Language, each_parameter};

pub(super) static RUST: Language = Language {
    name: "rust",
    extensions: &["rs"],
    class: Some("impl Solution"),
    list_node: id::list_node_in_rust,
    tree_node: id::tree_node_in_rust,
    parser: Parser::new(&syntax::SYNTAX),
    skeleton: |signature| {
        let imports = if signature.takes(Type::Tree) {
            "use std::cell::RefCell;\nuse std::rc::Rc;\n\n"
        } else {
            ""
        };
        format!(
            "{imports}impl Solution {{\n    {} {{\n        todo!()\n    }}\n}}\n",
            heading(signature)
        )
    },
    comment: "//",
    heading,
    is_a_script: false,
    is_missing_module,
    undefined_name: &["cannot find", "failed to resolve"],
    unknown_feature: &["E0658", "E0599"],
    batch_size: 240,
    spare_steps: 200_000,
};

fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Text => "String",
        Type::Integer => "i32",
        Type::Boolean => "bool",
        Type::List => "Vec<i32>",
        Type::LinkedList => "Option<Box<ListNode>>",
        Type::Tree => "Option<Rc<RefCell<TreeNode>>>",
    }
}

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!(
            "{}: {}",
            parameter.name.to_snake_case(),
            type_name(parameter.kind)
        )
    });
    format!(
        "pub fn {}({parameters}) -> {}",
        signature.method.to_snake_case(),
        type_name(signature.returns)
    )
}

fn is_missing_module(errors: &str) -> bool {
    const OUTSIDE_THE_FILE: [&str; 9] = [
        "E0583",
        "E0463",
        "couldn't read",
        "unlinked crate",
        "in the crate root",
        "too many leading",
        "in `super`",
        "in `kmp",
        "expected trait, found struct `super::",
    ];
    errors.split("\n\n").any(|error| {
        let heading = error.lines().next().unwrap_or("");
        let is_import = heading.contains("E0432") && !heading.contains("`std::");
        let is_forgotten_use = error.contains("consider importing") && !heading.contains("E0404");
        is_import || (!is_forgotten_use && has_any(error, &OUTSIDE_THE_FILE))
    })
}
