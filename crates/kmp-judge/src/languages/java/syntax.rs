//! How Java is parsed and spelt, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, SyntaxConfig, Templates};

const SAME_OBJECT: &str = "`==` on strings, which asks whether they are one object";

pub(in crate::languages) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(tree_sitter_java::LANGUAGE, &[include_str!("syntax.scm")]),
    transparent: &[],
    templates: Templates {
        lengths: &["$1.length()", "$1.length"],
        is_null: "$1 == null",
        count_step: "kmp_judge.KmpJudge.step($1);",
        ..Templates::C_FAMILY
    },
    fixes: &[
        FixTemplate::new("$a == $b", "$a.equals($b)", SAME_OBJECT),
        FixTemplate::new("$a != $b", "!$a.equals($b)", SAME_OBJECT),
        FixTemplate::new(
            "$a * $b",
            "(long) $a * $b",
            "a product that overflows `int`",
        ),
        FixTemplate::new(
            "$a * $b",
            "(int) ((long) $a * $b % $m)",
            "a product that overflows `int`",
        ),
        FixTemplate::new("int $a =", "long $a =", "a type that is too narrow"),
    ],
};
