//! How Java is parsed and spelt, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, ProbeTemplates, SyntaxConfig, Templates};
use kmp_messages::{Message, id};

const SAME_OBJECT: Message = id::bug_same_object;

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
        FixTemplate::new("$a * $b", "(long) $a * $b", id::bug_int_overflow),
        FixTemplate::new(
            "$a * $b",
            "(int) ((long) $a * $b % $m)",
            id::bug_int_overflow,
        ),
        FixTemplate::new("int $a =", "long $a =", id::bug_narrow_type),
    ],
};
