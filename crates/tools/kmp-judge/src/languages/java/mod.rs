//! Java. Each file is a package, and the driver finds the method by reflection.

mod syntax;

use kmp_code::Parser;
use kmp_messages::id;
use kmp_values::{Signature, Type};

use crate::language::{Language, each_parameter};

pub(super) static JAVA: Language = Language {
    name: "java",
    extensions: &["java"],
    class: Some("class Solution"),
    list_node: id::list_node_with_null,
    tree_node: id::tree_node_with_null,
    parser: Parser::new(&syntax::SYNTAX),
    skeleton: |signature| {
        let body = "throw new UnsupportedOperationException(\"not written yet\");";
        format!(
            "class Solution {{\n    {} {{\n        {body}\n    }}\n}}\n",
            heading(signature)
        )
    },
    comment: "//",
    heading,
    is_a_script: false,
    is_missing_module: |errors| {
        errors.contains("does not exist\nimport") || errors.contains("cannot find symbol\nimport")
    },
    undefined_name: &["cannot find symbol"],
    unknown_feature: &[
        "symbol:   method",
        "preview feature",
        "not supported in",
        "no suitable method",
    ],
    batch_size: 300,
    spare_steps: 500_000,
};

fn heading(signature: &Signature) -> String {
    let type_name = |kind, list| match kind {
        Type::Text => "String",
        Type::Integer => "int",
        Type::Boolean => "boolean",
        Type::List => list,
        Type::LinkedList => "ListNode",
        Type::Tree => "TreeNode",
    };
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!("{} {}", type_name(parameter.kind, "int[]"), parameter.name)
    });
    format!(
        "public {} {}({parameters})",
        type_name(signature.returns, "List<Integer>"),
        signature.method
    )
}
