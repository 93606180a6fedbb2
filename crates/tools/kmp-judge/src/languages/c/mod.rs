//! C, as LeetCode builds it: gnu11, optimised, under AddressSanitizer.

mod syntax;

use kmp_code::Parser;
use kmp_messages::id;
use kmp_values::{Signature, Type};

use super::c_family;
use crate::diagnostics::has_any;
use crate::language::{Language, each_parameter};

pub(super) static C: Language = Language {
    name: "c",
    extensions: &["c"],
    class: None,
    list_node: id::list_node_in_c,
    tree_node: id::tree_node_in_c,
    parser: Parser::new(&syntax::SYNTAX),
    skeleton: |signature| {
        let about = if signature.returns == Type::List {
            format!("// {}\n", id::starter_returns_a_block)
        } else {
            String::new()
        };
        format!(
            "{about}{} {{\n    assert(!\"not written yet\");\n    return 0;\n}}\n",
            heading(signature)
        )
    },
    comment: "//",
    heading,
    is_a_script: false,
    is_missing_module: |errors| has_any(errors, &["No such file", "file not found"]),
    undefined_name: c_family::UNDEFINED_NAME,
    unknown_feature: &[],
    batch_size: 300,
    spare_steps: 500_000,
};

fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Text => "char*",
        Type::Integer => "int",
        Type::Boolean => "bool",
        Type::List => "int*",
        Type::LinkedList => "struct ListNode*",
        Type::Tree => "struct TreeNode*",
    }
}

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| match parameter.kind {
        Type::List => format!("int* {0}, int {0}Size", parameter.name),
        kind => format!("{} {}", type_name(kind), parameter.name),
    });
    let size = if signature.returns == Type::List {
        ", int* returnSize"
    } else {
        ""
    };
    format!(
        "{} {}({parameters}{size})",
        type_name(signature.returns),
        signature.method
    )
}
