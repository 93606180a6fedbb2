//! JavaScript, under Node. TypeScript ends up here too.

pub(super) mod build;
pub(super) mod syntax;

use kmp_messages::id;
use kmp_values::{Signature, Type};

use crate::compile::context::each_parameter;
use crate::compile::diagnostics::has_any;
use crate::compile::language::Language;
use crate::compile::tool_age::ToolAge;

pub(super) static JAVASCRIPT: Language = Language {
    name: "javascript",
    extensions: &["js", "mjs", "cjs"],
    class: None,
    tree_node: id::tree_node_with_null,
    syntax: &syntax::SYNTAX,
    skeleton: |signature| {
        let parameters = each_parameter(signature, "", |_, parameter| {
            format!(
                " * @param {{{}}} {}\n",
                type_name(parameter.kind),
                parameter.name
            )
        });
        let returns = type_name(signature.returns);
        format!(
            "/**\n{parameters} * @return {{{returns}}}\n */\n{} {{\n    {NOT_WRITTEN}\n}};\n",
            heading(signature)
        )
    },
    comment: "//",
    build: |context| build::build(context, &heading(context.signature)),
    is_a_script: true,
    is_missing_module: |error| {
        has_any(
            error,
            &[
                "Cannot find module",
                "import statement",
                "type definitions for node",
                "of ES Module",
            ],
        )
    },
    undefined_name: &["ReferenceError", "Cannot find name"],
    advice: build::ADVICE,
    tool_age: ToolAge {
        unknown: &["is not a function", "SyntaxError"],
        version: build::version,
    },
    batch_size: 400,
    spare_steps: 200_000,
};

pub(super) const NOT_WRITTEN: &str = "throw new Error(\"not written yet\");";

pub(super) fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Text => "string",
        Type::Integer => "number",
        Type::Boolean => "boolean",
        Type::List => "number[]",
        Type::Tree => "TreeNode | null",
    }
}

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| parameter.name.into());
    format!("var {} = function({parameters})", signature.method)
}
