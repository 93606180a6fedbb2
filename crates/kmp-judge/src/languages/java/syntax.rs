//! How Java is parsed and spelt, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, ProbeTemplates, SyntaxConfig, Templates};

const SAME_OBJECT: &str = "`==` on strings, which asks whether they are one object";

pub(in crate::languages) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(tree_sitter_java::LANGUAGE, &[include_str!("syntax.scm")]),
    transparent: &[],
    templates: Templates {
        lengths: &["$1.length()", "$1.length"],
        is_null: "$1 == null",
        count_step: "kmp_judge.KmpJudge.step($1);",
        probes: ProbeTemplates {
            mark: "kmp_judge.KmpProbes.mark($1);",
            see: "kmp_judge.KmpProbes.see($1, $2);",
            pass: "kmp_judge.KmpProbes.pass($1, (",
            patch: "kmp_judge.KmpProbes.patch($1, $2);",
            ..ProbeTemplates::C_FAMILY
        },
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
