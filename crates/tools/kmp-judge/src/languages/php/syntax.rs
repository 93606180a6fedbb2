//! How PHP is parsed and spelt, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, ProbeTemplates, SyntaxConfig, Templates};
use kmp_messages::id;

pub(super) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(
        tree_sitter_php::LANGUAGE_PHP_ONLY,
        &[include_str!("syntax.scm")],
    ),
    transparent: &["argument"],
    templates: Templates {
        ignores_case: true,
        lengths: &["strlen($1)", "count($1)"],
        minimum: "min($1, $2)",
        is_null: "$1 === null",
        count_step: r"\kmp_judge\Steps::count($1);",
        probes: ProbeTemplates {
            mark: r"\kmp_judge\Probes::mark($1);",
            // A variable may have no value yet.
            see: r"\kmp_judge\Probes::pass($1, $2 ?? null);",
            pass: r"\kmp_judge\Probes::pass($1, (",
            patch: r"\kmp_judge\Probes::patch($1, $2);",
            is_dynamically_typed: true,
            ..ProbeTemplates::C_FAMILY
        },
        ..Templates::C_FAMILY
    },
    fixes: &[
        FixTemplate::new("$a / $b", "intdiv($a, $b)", id::bug_fraction),
        FixTemplate::new("$a + $b", "$a . $b", id::bug_operator),
        FixTemplate::new("== false", "=== false", id::bug_loose_comparison),
        FixTemplate::new("!= false", "!== false", id::bug_loose_comparison),
        FixTemplate::new(
            "strpos ( $a , $b )",
            "(strpos($a, $b) !== false)",
            id::bug_loose_comparison,
        ),
        FixTemplate::new("== null", "=== null", id::bug_loose_comparison),
    ],
};
