//! Go. The file is a package of its own, and the driver calls it by reflection.

mod build;
mod imports;
mod syntax;

use kmp_messages::id;
use kmp_values::{Signature, Type};

use crate::compile::context::each_parameter;
use crate::compile::diagnostics::has_any;
use crate::compile::language::Language;
use crate::compile::tool_age::ToolAge;

pub(super) static GO: Language = Language {
    name: "go",
    extensions: &["go", "golang"],
    class: None,
    tree_node: id::tree_node_in_go,
    syntax: &syntax::SYNTAX,
    skeleton: |signature| {
        format!(
            "{} {{\n\tpanic(\"not written yet\")\n}}\n",
            heading(signature)
        )
    },
    comment: "//",
    build: |context| build::build(context, &heading(context.signature)),
    is_a_script: false,
    is_missing_module: |errors| {
        has_any(
            errors,
            &[
                "no required module",
                "is not in",
                "cannot find module",
                "cannot find package",
                "relative import",
            ],
        )
    },
    undefined_name: &["undefined:"],
    advice: build::ADVICE,
    tool_age: ToolAge {
        unknown: &["undefined:", "cannot range over", "is not in"],
        version: build::version,
    },
    batch_size: 300,
    spare_steps: 500_000,
};

fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Text => "string",
        Type::Integer => "int",
        Type::Boolean => "bool",
        Type::List => "[]int",
        Type::Tree => "*TreeNode",
    }
}

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!("{} {}", parameter.name, type_name(parameter.kind))
    });
    format!(
        "func {}({parameters}) {}",
        signature.method,
        type_name(signature.returns)
    )
}
