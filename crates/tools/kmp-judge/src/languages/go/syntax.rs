//! How Go is parsed and spelt, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, ProbeTemplates, SyntaxConfig, Templates};
use kmp_messages::id;

pub(in crate::languages) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(tree_sitter_go::LANGUAGE, &[include_str!("syntax.scm")]),
    transparent: &["statement_list"],
    templates: Templates {
        terminator: "",
        if_statement: "if $1 {\n\t$2\n}",
        while_keyword: "for",
        null: "nil",
        lengths: &["len($1)"],
        minimum: "min($1, $2)",
        is_null: "$1 == nil",
        probes: ProbeTemplates {
            see: "kmp_see($1, $2);",
            copies_slices: false,
            write_has_a_value: |_| false,
            ..ProbeTemplates::C_FAMILY
        },
        ..Templates::C_FAMILY
    },
    fixes: &[
        FixTemplate::new(":=", "=", id::bug_shadowing),
        FixTemplate::new("[ :", "[1:", id::bug_one_too_few),
    ],
};
