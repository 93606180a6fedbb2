//! Python. The driver compiles and loads the file.

mod build;
mod python2;
mod syntax;

use kmp_messages::id;
use kmp_values::{Signature, Type};

use crate::compile::context::each_parameter;
use crate::compile::diagnostics::has_any;
use crate::compile::language::Language;
use crate::compile::tool_age::ToolAge;

pub(super) static PYTHON: Language = Language {
    name: "python",
    extensions: &["py", "python3"],
    class: Some("class Solution"),
    tree_node: id::tree_node_in_python,
    syntax: &syntax::SYNTAX,
    skeleton: |signature| {
        format!(
            "class Solution:\n    {}\n        raise NotImplementedError\n",
            heading(signature)
        )
    },
    comment: "#",
    build: |context| build::build(context, &heading(context.signature)),
    is_a_script: true,
    is_missing_module: |error| has_any(error, &["ModuleNotFoundError", "ImportError"]),
    undefined_name: &["NameError"],
    advice: build::ADVICE,
    tool_age: ToolAge {
        unknown: &[
            "NameError",
            "AttributeError",
            "SyntaxError",
            "cannot import name",
            "keyword argument",
            "not subscriptable",
        ],
        version: build::version,
    },
    batch_size: 400,
    spare_steps: 3000,
};

fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Text => "str",
        Type::Integer => "int",
        Type::Boolean => "bool",
        Type::List => "List[int]",
        Type::Tree => "Optional[TreeNode]",
    }
}

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!("{}: {}", parameter.name, type_name(parameter.kind))
    });
    format!(
        "def {}(self, {parameters}) -> {}:",
        signature.method,
        type_name(signature.returns)
    )
}
