//! How C is parsed and spelt, and the fixes for its own bugs.

use kmp_code::{FixTemplate, Grammar, SyntaxConfig, Templates};
use kmp_messages::{Message, id};

const LOCAL: Message = id::bug_local_array;

pub(in crate::languages) static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(
        tree_sitter_c::LANGUAGE,
        &[
            include_str!("../c_family/syntax.scm"),
            include_str!("syntax.scm"),
        ],
    ),
    transparent: &[],
    templates: Templates {
        leaves_memory_unset: true,
        null: "NULL",
        lengths: &["strlen($1)"],
        minimum: "$1 < $2 ? $1 : $2",
        string_terminator: Some("$1[$2] = '\\0'"),
        ..Templates::C_FAMILY
    },
    fixes: &[
        FixTemplate::new("char $a [ $b ] ;", "char* $a = calloc($b, 1);", LOCAL),
        FixTemplate::new("char $a [ $b ] = $c ;", "char* $a = calloc($b, 1);", LOCAL),
        FixTemplate::new(
            "int $a [ $b ] ;",
            "int* $a = calloc($b, sizeof(int));",
            id::bug_unset_local_array,
        ),
        FixTemplate::new("malloc ( $a )", "calloc($a, 1)", id::bug_unset_memory),
        FixTemplate::new("strlen ( $a )", "(int)strlen($a)", id::bug_unsigned_length),
        FixTemplate::new("$a * $b", "1LL * $a * $b", id::bug_int_overflow),
        FixTemplate::new("int $a =", "long long $a =", id::bug_narrow_type),
    ],
};
