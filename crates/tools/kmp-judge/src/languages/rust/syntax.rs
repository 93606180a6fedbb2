//! How Rust is parsed and spelt, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, ProbeTemplates, SyntaxConfig, Templates};
use kmp_messages::id;

pub(in crate::languages) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(tree_sitter_rust::LANGUAGE, &[include_str!("syntax.scm")]),
    transparent: &[],
    templates: Templates {
        reopens_classes: true,
        if_statement: "if $1 {\n\t$2\n}",
        null: "None",
        lengths: &["$1.len()"],
        minimum: "($1).min($2)",
        is_null: "$1.is_none()",
        count_step: "crate::kmp_judge::step($1);",
        probes: ProbeTemplates {
            mark: "crate::kmp_probes::mark($1);",
            see: "crate::kmp_probes::see($1, &$2);",
            pass: "crate::kmp_probes::pass($1, (",
            patch: "crate::kmp_probes::patch($1, &mut $2[..]);",
            is_dynamically_typed: false,
            body_is_a_value: true,
            moves_values: true,
            copies_slices: false,
            write_has_a_value: |_| false,
        },
        ..Templates::C_FAMILY
    },
    fixes: &[
        // The grammar reads `[..=end]` as an assignment to `..`.
        FixTemplate::new(".. =", "..", id::bug_range),
        FixTemplate::new("$a % $b", "$a.rem_euclid($b)", id::bug_negative_remainder),
        FixTemplate::new("$a / $b", "$a.div_ceil($b)", id::bug_rounding),
        FixTemplate::new("$a . div_ceil ( $b )", "$a / ($b)", id::bug_rounding),
        FixTemplate::new(
            "$a * $b",
            "($a as u128 * $b as u128 % $m as u128) as u64",
            id::bug_overflow,
        ),
        FixTemplate::new(
            "$a * $b",
            "($a as i128 * $b as i128 % $m as i128) as i64",
            id::bug_overflow,
        ),
        FixTemplate::new(
            "$a * $b",
            "($a as i64 * $b as i64 % $m as i64) as i32",
            id::bug_overflow,
        ),
        FixTemplate::new(". rev ( )", "", id::bug_direction),
        FixTemplate::new("as u8 as", "as", id::bug_narrow_type),
        FixTemplate::new(
            ". enumerate ( )",
            ".enumerate().skip(1)",
            id::bug_one_too_few,
        ),
        FixTemplate::new("[ ..", "[1..", id::bug_one_too_few),
        FixTemplate::new("; $a ]", "; $a + 1]", id::bug_one_too_few),
        FixTemplate::new("; $a . len ( ) ]", "; $a.len() + 1]", id::bug_one_too_few),
    ],
};
