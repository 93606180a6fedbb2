//! How Rust is parsed and spelt, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, ProbeTemplates, SyntaxConfig, Templates};

pub(in crate::languages) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(tree_sitter_rust::LANGUAGE, &[include_str!("syntax.scm")]),
    transparent: &[],
    templates: Templates {
        reopens_classes: true,
        if_statement: "if $1 {\n\t$2\n}",
        null: "None",
        lengths: &["$1.len()"],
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
        },
        ..Templates::C_FAMILY
    },
    fixes: &[
        FixTemplate::new(
            "$a % $b",
            "$a.rem_euclid($b)",
            "`%` of a negative number, which is negative",
        ),
        FixTemplate::new("$a / $b", "$a.div_ceil($b)", "rounding the wrong way"),
        FixTemplate::new(
            "$a . div_ceil ( $b )",
            "$a / ($b)",
            "rounding the wrong way",
        ),
        FixTemplate::new(
            "$a * $b",
            "($a as u128 * $b as u128 % $m as u128) as u64",
            "a product that overflows",
        ),
        FixTemplate::new(
            "$a * $b",
            "($a as i128 * $b as i128 % $m as i128) as i64",
            "a product that overflows",
        ),
        FixTemplate::new(
            "$a * $b",
            "($a as i64 * $b as i64 % $m as i64) as i32",
            "a product that overflows",
        ),
        FixTemplate::new(". rev ( )", "", "the wrong direction"),
        FixTemplate::new("as u8 as", "as", "a type that is too narrow"),
        FixTemplate::new(". enumerate ( )", ".enumerate().skip(1)", "one too few"),
        FixTemplate::new("[ ..", "[1..", "one too few"),
        FixTemplate::new("; $a ]", "; $a + 1]", "one too few"),
        FixTemplate::new("; $a . len ( ) ]", "; $a.len() + 1]", "one too few"),
    ],
};
