//! How JavaScript is parsed, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, ProbeTemplates, SyntaxConfig, Templates};

pub(in crate::languages) const QUERY: &str = include_str!("syntax.scm");
pub(in crate::languages) const TEMPLATES: Templates = Templates {
    // A variable may have no value yet, so it is read inside the probe.
    probes: ProbeTemplates {
        see: "kmp_see($1, () => $2);",
        patch: "kmp_patch($1, () => $2);",
        is_dynamically_typed: true,
        ..ProbeTemplates::C_FAMILY
    },
    ..Templates::C_FAMILY
};
pub(in crate::languages) const FIXES: &[FixTemplate] = &[
    FixTemplate::new(
        "$a * $b",
        "Number(BigInt($a) * BigInt($b) % BigInt($m))",
        "a product above 2^53, where numbers lose their last digits",
    ),
    FixTemplate::new(
        "$a / $b",
        "Math.floor($a / $b)",
        "`/`, which gives a fraction",
    ),
    FixTemplate::new(
        "$a / $b",
        "Math.ceil($a / $b)",
        "`/`, which gives a fraction",
    ),
    FixTemplate::new(
        "Array ( $a )",
        "Array($a).fill(0)",
        "an array whose entries start undefined",
    ),
];

pub(super) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(tree_sitter_javascript::LANGUAGE, &[QUERY]),
    transparent: &[],
    templates: TEMPLATES,
    fixes: FIXES,
};
