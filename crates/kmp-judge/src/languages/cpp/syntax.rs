//! How C++ is parsed and spelt, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, SyntaxConfig, Templates};

const UNSIGNED: &str = "an unsigned length, which turns a negative number into a huge one";

pub(in crate::languages) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(
        tree_sitter_cpp::LANGUAGE,
        &[
            include_str!("../native/syntax.scm"),
            include_str!("syntax.scm"),
        ],
    ),
    transparent: &[],
    templates: Templates {
        null: "nullptr",
        lengths: &["$1.size()"],
        ..Templates::C_FAMILY
    },
    fixes: &[
        FixTemplate::new("$a . size ( )", "(int)$a.size()", UNSIGNED),
        FixTemplate::new("$a . length ( )", "(int)$a.length()", UNSIGNED),
        FixTemplate::new("size_t", "int", UNSIGNED),
        FixTemplate::new("$a * $b", "1LL * $a * $b", "a product that overflows `int`"),
        FixTemplate::new("int $a =", "long long $a =", "a type that is too narrow"),
        FixTemplate::new(
            "long long",
            "unsigned long long",
            "a signed type, which may not overflow",
        ),
        FixTemplate::new("vector < $a >", "vector<int>", "a type that is too narrow"),
        FixTemplate::new(
            "( vector < int > $a",
            "(vector<int>& $a",
            "a copy, where a reference is needed",
        ),
        FixTemplate::new(
            ", vector < int > $a",
            ", vector<int>& $a",
            "a copy, where a reference is needed",
        ),
    ],
};
