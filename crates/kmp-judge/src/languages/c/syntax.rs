//! How C is parsed and spelt, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, SyntaxConfig, Templates};

const LOCAL: &str = "a local array, which is gone once its function returns";

pub(in crate::languages) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(
        tree_sitter_c::LANGUAGE,
        &[
            include_str!("../native/syntax.scm"),
            include_str!("syntax.scm"),
        ],
    ),
    transparent: &[],
    templates: Templates {
        null: "NULL",
        lengths: &["strlen($1)"],
        string_terminator: Some("$1[$2] = '\\0'"),
        ..Templates::C_FAMILY
    },
    fixes: &[
        FixTemplate::new("char $a [ $b ] ;", "char* $a = calloc($b, 1);", LOCAL),
        FixTemplate::new("char $a [ $b ] = $c ;", "char* $a = calloc($b, 1);", LOCAL),
        FixTemplate::new(
            "int $a [ $b ] ;",
            "int* $a = calloc($b, sizeof(int));",
            "a local array, which starts unset and is gone once its function returns",
        ),
        FixTemplate::new(
            "malloc ( $a )",
            "calloc($a, 1)",
            "memory that is used before it is set, such as a string's terminator",
        ),
        FixTemplate::new(
            "strlen ( $a )",
            "(int)strlen($a)",
            "an unsigned length, which is never below 0",
        ),
        FixTemplate::new("$a * $b", "1LL * $a * $b", "a product that overflows `int`"),
        FixTemplate::new("int $a =", "long long $a =", "a type that is too narrow"),
    ],
};
