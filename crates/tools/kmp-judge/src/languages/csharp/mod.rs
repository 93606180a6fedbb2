//! C#. Each file is a namespace, and the driver finds the method by reflection.

mod syntax;

use heck::ToPascalCase;
use kmp_code::Parser;
use kmp_messages::id;
use kmp_values::{Signature, Type};

use crate::diagnostics::has_any;
use crate::language::{Language, each_parameter};

/// The compiler's codes for a type or a namespace that it does not know.
const UNKNOWN_TYPE: [&str; 2] = ["CS0246", "CS0234"];

pub(super) static CSHARP: Language = Language {
    name: "csharp",
    extensions: &["cs", "c#"],
    class: Some("public class Solution"),
    list_node: id::list_node_with_null,
    tree_node: id::tree_node_with_null,
    parser: Parser::new(&syntax::SYNTAX),
    skeleton: |signature| {
        let body = "throw new NotImplementedException(\"not written yet\");";
        format!(
            "public class Solution {{\n    {} {{\n        {body}\n    }}\n}}\n",
            heading(signature)
        )
    },
    comment: "//",
    heading,
    is_a_script: false,
    // Outside a `using`, an unknown name is more often a typo.
    is_missing_module: |errors| {
        let mut with_their_code = errors.lines().zip(errors.lines().skip(1));
        with_their_code
            .any(|(error, code)| has_any(error, &UNKNOWN_TYPE) && code.contains("using "))
    },
    undefined_name: &["CS0246", "CS0103"],
    unknown_feature: &[
        "is not available in C#",
        "in Preview",
        "does not contain a definition",
        // C# 14 finds the methods of a span on an array too.
        "No overload for method",
        "Span<",
    ],
    batch_size: 200,
    spare_steps: 200_000,
};

fn heading(signature: &Signature) -> String {
    let type_name = |kind, list| match kind {
        Type::Text => "string",
        Type::Integer => "int",
        Type::Boolean => "bool",
        Type::List => list,
        Type::LinkedList => "ListNode",
        Type::Tree => "TreeNode",
    };
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!("{} {}", type_name(parameter.kind, "int[]"), parameter.name)
    });
    format!(
        "public {} {}({parameters})",
        type_name(signature.returns, "IList<int>"),
        signature.method.to_pascal_case()
    )
}
