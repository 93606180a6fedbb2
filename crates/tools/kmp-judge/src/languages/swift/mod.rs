//! Swift. Each file gets a function that calls its solution, and the driver calls that.

mod corrections;
mod syntax;

use kmp_code::Parser;
use kmp_messages::id;
use kmp_values::{Signature, Type};

use crate::language::{Language, each_parameter};

pub(super) static SWIFT: Language = Language {
    name: "swift",
    extensions: &["swift"],
    class: Some("class Solution"),
    list_node: id::list_node_in_swift,
    tree_node: id::tree_node_in_swift,
    parser: Parser::new(&syntax::SYNTAX).with_corrections(corrections::CORRECTIONS),
    skeleton: |signature| {
        format!(
            "class Solution {{\n    {} {{\n        fatalError(\"not written yet\")\n    }}\n}}\n",
            heading(signature)
        )
    },
    comment: "//",
    heading,
    is_a_script: true,
    is_missing_module: |errors| errors.contains("no such module"),
    undefined_name: &["cannot find", "has no member"],
    unknown_feature: &[
        "has no member",
        "only available in",
        "extraneous argument label",
    ],
    batch_size: 60,
    spare_steps: 20_000,
};

pub fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Text => "String",
        Type::Integer => "Int",
        Type::Boolean => "Bool",
        Type::List => "[Int]",
        Type::LinkedList => "ListNode?",
        Type::Tree => "TreeNode?",
    }
}

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!("_ {}: {}", parameter.name, type_name(parameter.kind))
    });
    format!(
        "func {}({parameters}) -> {}",
        signature.method,
        type_name(signature.returns)
    )
}
