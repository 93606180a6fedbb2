//! How C++ is parsed and spelt, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, SyntaxConfig, Templates};
use kmp_messages::{Message, id};

const UNSIGNED: Message = id::bug_unsigned_comparison;

pub(in crate::languages) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(
        tree_sitter_cpp::LANGUAGE,
        &[
            include_str!("../c_family/syntax.scm"),
            include_str!("syntax.scm"),
        ],
    ),
    transparent: &[],
    templates: Templates {
        leaves_memory_unset: true,
        null: "nullptr",
        lengths: &["$1.size()"],
        minimum: "min<int>($1, $2)",
        ..Templates::C_FAMILY
    },
    fixes: &[
        FixTemplate::new("$a . size ( )", "(int)$a.size()", UNSIGNED),
        FixTemplate::new("$a . length ( )", "(int)$a.length()", UNSIGNED),
        FixTemplate::new("size_t", "int", UNSIGNED),
        FixTemplate::new("$a * $b", "1LL * $a * $b", id::bug_int_overflow),
        FixTemplate::new("int $a =", "long long $a =", id::bug_narrow_type),
        FixTemplate::new("long long", "unsigned long long", id::bug_signed_type),
        FixTemplate::new("vector < $a >", "vector<int>", id::bug_narrow_type),
        FixTemplate::new("( vector < int > $a", "(vector<int>& $a", id::bug_copy),
        FixTemplate::new(", vector < int > $a", ", vector<int>& $a", id::bug_copy),
    ],
};
