//! PHP. As on LeetCode, a file needs no `<?php`.

mod syntax;

use kmp_code::Parser;
use kmp_messages::id;
use kmp_values::{Signature, Type};

use crate::language::{Language, each_parameter};

pub(super) static PHP: Language = Language {
    name: "php",
    extensions: &["php"],
    class: Some("class Solution"),
    list_node: id::list_node_in_php,
    tree_node: id::tree_node_in_php,
    parser: Parser::new(&syntax::SYNTAX),
    skeleton: |signature| {
        let parameters = each_parameter(signature, "", |_, parameter| {
            format!(
                "     * @param {} ${}\n",
                type_name(parameter.kind),
                parameter.name
            )
        });
        let (returns, heading) = (type_name(signature.returns), heading(signature));
        let body = "throw new Exception(\"not written yet\");";
        format!(
            "class Solution {{\n    /**\n{parameters}     * @return {returns}\n     */\n    {heading} {{\n        {body}\n    }}\n}}\n"
        )
    },
    comment: "//",
    heading,
    is_a_script: true,
    is_missing_module: |error| error.contains("Failed opening required"),
    undefined_name: &["not found", "undefined function", "Undefined constant"],
    unknown_feature: &["undefined function", "syntax error"],
    batch_size: 400,
    spare_steps: 30_000,
};

fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Text => "String",
        Type::Integer => "Integer",
        Type::Boolean => "Boolean",
        Type::List => "Integer[]",
        Type::LinkedList => "ListNode",
        Type::Tree => "TreeNode",
    }
}

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!("${}", parameter.name)
    });
    format!("function {}({parameters})", signature.method)
}
