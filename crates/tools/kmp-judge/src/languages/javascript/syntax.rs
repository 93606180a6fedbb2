//! How JavaScript is parsed, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, ProbeTemplates, SyntaxConfig, Templates};
use kmp_messages::id;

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
        id::bug_precision,
    ),
    FixTemplate::new("$a / $b", "Math.floor($a / $b)", id::bug_fraction),
    FixTemplate::new("$a / $b", "Math.ceil($a / $b)", id::bug_fraction),
    FixTemplate::new(
        "Array ( $a )",
        "Array($a).fill(0)",
        id::bug_undefined_entries,
    ),
];

pub(super) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(tree_sitter_javascript::LANGUAGE, &[QUERY]),
    transparent: &[],
    templates: TEMPLATES,
    fixes: FIXES,
};
