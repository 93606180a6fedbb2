//! C++, as LeetCode builds it: optimised, and under the sanitizers where the compiler has them.

mod syntax;

use kmp_code::Parser;
use kmp_messages::id;
use kmp_values::{Signature, Type};

use super::c_family;
use crate::diagnostics::has_any;
use crate::language::{Language, each_parameter};

pub(super) static CPP: Language = Language {
    name: "cpp",
    extensions: &["cpp", "cc", "cxx", "c++"],
    class: Some("class Solution"),
    list_node: id::list_node_in_cpp,
    tree_node: id::tree_node_in_cpp,
    parser: Parser::new(&syntax::SYNTAX),
    skeleton: |signature| {
        let body = "throw logic_error(\"not written yet\");";
        format!(
            "class Solution {{\npublic:\n    {} {{\n        {body}\n    }}\n}};\n",
            heading(signature)
        )
    },
    comment: "//",
    heading,
    is_a_script: false,
    is_missing_module: |errors| has_any(errors, &["No such file", "file not found"]),
    undefined_name: c_family::UNDEFINED_NAME,
    unknown_feature: &[
        "member named",
        "not a member of",
        "not been declared",
        "No such file",
        "file not found",
        "this auto",
    ],
    batch_size: 160,
    spare_steps: 300_000,
};

fn heading(signature: &Signature) -> String {
    let type_name = |kind, list| match kind {
        Type::Text => "string",
        Type::Integer => "int",
        Type::Boolean => "bool",
        Type::List => list,
        Type::LinkedList => "ListNode*",
        Type::Tree => "TreeNode*",
    };
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!(
            "{} {}",
            type_name(parameter.kind, "vector<int>&"),
            parameter.name
        )
    });
    format!(
        "{} {}({parameters})",
        type_name(signature.returns, "vector<int>"),
        signature.method
    )
}
