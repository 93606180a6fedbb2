//! How Swift is parsed and spelt, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, ProbeTemplates, SyntaxConfig, Templates};
use kmp_messages::id;

pub(super) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(tree_sitter_swift::LANGUAGE, &[include_str!("syntax.scm")]),
    transparent: &["statements", "directly_assignable_expression"],
    templates: Templates {
        reopens_classes: true,
        terminator: "",
        if_statement: "if $1 {\n\t$2\n}",
        null: "nil",
        lengths: &["$1.count"],
        minimum: "min($1, $2)",
        is_null: "$1 == nil",
        probes: ProbeTemplates {
            see: "kmp_see($1, $2);",
            patch: "kmp_patch($1, &$2);",
            copies_slices: false,
            write_has_a_value: |_| false,
            ..ProbeTemplates::C_FAMILY
        },
        ..Templates::C_FAMILY
    },
    fixes: &[
        FixTemplate::new(
            "in $a ..< $b",
            "in stride(from: $a, to: $b, by: 1)",
            id::bug_reversed_range,
        ),
        FixTemplate::new(
            "in $a ... $b",
            "in stride(from: $a, through: $b, by: 1)",
            id::bug_reversed_range,
        ),
        FixTemplate::new("to :", "through:", id::bug_range),
        FixTemplate::new("through :", "to:", id::bug_range),
        FixTemplate::new(". reversed ( )", "", id::bug_direction),
        FixTemplate::new("count : $a )", "count: $a + 1)", id::bug_one_too_few),
    ],
};
