//! How C# is parsed and spelt, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, ProbeTemplates, SyntaxConfig, Templates};
use kmp_messages::id;

pub(super) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(tree_sitter_c_sharp::LANGUAGE, &[include_str!("syntax.scm")]),
    transparent: &["argument", "global_statement"],
    templates: Templates {
        capitalizes_methods: true,
        lengths: &["$1.Length", "$1.Count"],
        minimum: "Math.Min($1, $2)",
        is_null: "$1 == null",
        count_step: "kmp_judge.Steps.Count($1);",
        probes: ProbeTemplates {
            mark: "kmp_judge.Probes.Mark($1);",
            see: "kmp_judge.Probes.Pass($1, $2);",
            pass: "kmp_judge.Probes.Pass($1, (",
            patch: "kmp_judge.Probes.Patch($1, $2);",
            ..ProbeTemplates::C_FAMILY
        },
        ..Templates::C_FAMILY
    },
    fixes: &[
        FixTemplate::new("$a * $b", "(long) $a * $b", id::bug_int_overflow),
        FixTemplate::new(
            "$a * $b",
            "(int) ((long) $a * $b % $m)",
            id::bug_int_overflow,
        ),
        FixTemplate::new("int $a =", "long $a =", id::bug_narrow_type),
    ],
};
