//! How Python is parsed and spelt, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, ProbeTemplates, SyntaxConfig, Templates};
use kmp_messages::id;

pub(in crate::languages) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(tree_sitter_python::LANGUAGE, &[include_str!("syntax.scm")]),
    transparent: &[],
    templates: Templates {
        is_indented: true,
        has_negative_indices: true,
        terminator: "",
        empty_statement: "pass",
        if_statement: "if $1:\n\t$2",
        else_branch: "\nelse:\n\t$1",
        else_if_keyword: "elif",
        and: "and",
        or: "or",
        not: "not ",
        false_and_true: ["False", "True"],
        null: "None",
        lengths: &["len($1)"],
        minimum: "min($1, $2)",
        is_null: "not $1",
        count_step: "kmp_step($1)",
        call_in_a_clause: " if not $1",
        // A variable may have no value yet, so it is read inside the probe.
        probes: ProbeTemplates {
            mark: "kmp_mark($1)",
            see: "kmp_see($1, lambda: $2)",
            patch: "kmp_patch($1, lambda: $2)",
            is_dynamically_typed: true,
            write_has_a_value: |operator| operator == ":=",
            ..ProbeTemplates::C_FAMILY
        },
        ..Templates::C_FAMILY
    },
    fixes: &[
        FixTemplate::new("/", "//", id::bug_fraction),
        FixTemplate::new("not in", "in", id::bug_opposite),
        FixTemplate::new("$a in $b", "$b in $a", id::bug_exchanged),
        FixTemplate::new("[ : $a ]", "[$a:]", id::bug_slice_end),
        FixTemplate::new("[ $a : ]", "[:$a]", id::bug_slice_end),
        FixTemplate::new("in $a :", "in reversed($a):", id::bug_direction),
        FixTemplate::new("[ : : - 1 ]", "", id::bug_direction),
        FixTemplate::new("[ $a : ]", "[$a:][::-1]", id::bug_direction),
        FixTemplate::new("( $a + $b )", "($a + $b)[1:-1]", id::bug_untrimmed),
        FixTemplate::new("range ( $a )", "range(1, $a)", id::bug_one_too_few),
        FixTemplate::new("enumerate ( $a )", "enumerate($a, 1)", id::bug_one_too_few),
        FixTemplate::new("[ :", "[1:", id::bug_one_too_few),
        FixTemplate::new(": ]", ":-1]", id::bug_one_too_many),
    ],
};
