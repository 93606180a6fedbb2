//! JavaScript. TypeScript ends up here too.

pub(super) mod packages;
mod script;
pub(super) mod syntax;

use kmp_code::Parser;
use kmp_messages::id;
use kmp_values::{Signature, Type};
pub use packages::may_use_a_package;
pub use script::{driver, script};

use crate::diagnostics::has_any;
use crate::language::{Language, each_parameter};

pub(super) static JAVASCRIPT: Language = Language {
    name: "javascript",
    extensions: &["js", "mjs", "cjs"],
    class: None,
    list_node: id::list_node_with_null,
    tree_node: id::tree_node_with_null,
    parser: Parser::new(&syntax::SYNTAX),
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
    heading,
    is_a_script: true,
    is_missing_module: |error| {
        has_any(
            error,
            &[
                "Cannot find module",
                "import statement",
                "may appear only with 'sourceType: module'",
                "type definitions for node",
                "of ES Module",
            ],
        )
    },
    undefined_name: &["ReferenceError", "Cannot find name"],
    unknown_feature: &["is not a function", "SyntaxError"],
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
        Type::LinkedList => "ListNode | null",
        Type::Tree => "TreeNode | null",
    }
}

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| parameter.name.into());
    format!("var {} = function({parameters})", signature.method)
}
