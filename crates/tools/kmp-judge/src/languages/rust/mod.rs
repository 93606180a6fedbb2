//! Rust, with LeetCode's edition and optimisation. The file becomes a module, and keeps its lines.

mod build;
mod crates;
mod entry;
mod syntax;

use kmp_messages::id;
use kmp_values::{Signature, Type, text};

use crate::compile::context::each_parameter;
use crate::compile::language::Language;
use crate::compile::tool_age::ToolAge;

pub(super) static RUST: Language = Language {
    name: "rust",
    extensions: &["rs"],
    class: Some("impl Solution"),
    tree_node: id::tree_node_in_rust,
    syntax: &syntax::SYNTAX,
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
    build: |context| build::build(context, &heading(context.signature)),
    is_a_script: false,
    is_missing_module: build::is_missing_module,
    undefined_name: &["cannot find", "failed to resolve"],
    advice: build::ADVICE,
    tool_age: ToolAge {
        unknown: &["E0658", "E0599"],
        version: build::version,
    },
    batch_size: 240,
    spare_steps: 200_000,
};

fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Text => "String",
        Type::Integer => "i32",
        Type::Boolean => "bool",
        Type::List => "Vec<i32>",
        Type::Tree => "Option<Rc<RefCell<TreeNode>>>",
    }
}

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!(
            "{}: {}",
            text::snake_case(parameter.name),
            type_name(parameter.kind)
        )
    });
    format!(
        "pub fn {}({parameters}) -> {}",
        text::snake_case(signature.method),
        type_name(signature.returns)
    )
}
