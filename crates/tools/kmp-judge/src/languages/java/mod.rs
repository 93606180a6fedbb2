//! Java. Each file is a package, and the driver finds the method by reflection.

mod build;
mod syntax;

use kmp_messages::id;
use kmp_values::{Signature, Type};

use crate::compile::context::each_parameter;
use crate::compile::language::Language;
use crate::compile::tool_age::ToolAge;

pub(super) static JAVA: Language = Language {
    name: "java",
    extensions: &["java"],
    class: Some("class Solution"),
    tree_node: id::tree_node_with_null,
    syntax: &syntax::SYNTAX,
    skeleton: |signature| {
        let body = "throw new UnsupportedOperationException(\"not written yet\");";
        format!(
            "class Solution {{\n    {} {{\n        {body}\n    }}\n}}\n",
            heading(signature)
        )
    },
    comment: "//",
    build: |context| build::build(context, &heading(context.signature)),
    is_a_script: false,
    is_missing_module: |errors| {
        errors.contains("does not exist\nimport") || errors.contains("cannot find symbol\nimport")
    },
    undefined_name: &["cannot find symbol"],
    advice: build::ADVICE,
    tool_age: ToolAge {
        unknown: &[
            "cannot find symbol",
            "preview feature",
            "not supported in",
            "no suitable method",
        ],
        version: build::version,
    },
    batch_size: 300,
    spare_steps: 500_000,
};

fn heading(signature: &Signature) -> String {
    let type_name = |kind, list| match kind {
        Type::Text => "String",
        Type::Integer => "int",
        Type::Boolean => "boolean",
        Type::List => list,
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
