//! Go. The file is a package of its own, and the driver calls it by reflection.

mod syntax;

use kmp_code::Parser;
use kmp_messages::id;
use kmp_values::{Signature, Type};

use crate::diagnostics::has_any;
use crate::language::{Language, each_parameter};

pub(super) static GO: Language = Language {
    name: "go",
    extensions: &["go", "golang"],
    class: None,
    list_node: id::list_node_in_go,
    tree_node: id::tree_node_in_go,
    parser: Parser::new(&syntax::SYNTAX),
    skeleton: |signature| {
        format!(
            "{} {{\n\tpanic(\"not written yet\")\n}}\n",
            heading(signature)
        )
    },
    comment: "//",
    heading,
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
    unknown_feature: &["undefined:", "cannot range over", "is not in"],
    batch_size: 300,
    spare_steps: 500_000,
};

fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Text => "string",
        Type::Integer => "int",
        Type::Boolean => "bool",
        Type::List => "[]int",
        Type::LinkedList => "*ListNode",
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
