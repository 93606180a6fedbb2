//! This crate's source text, which an installed `kmp` has no other way to read. Not public API.

pub const FILES: &[(&str, &str)] = &[
    ("automaton.rs", include_str!("automaton.rs")),
    ("brute_force.rs", include_str!("brute_force.rs")),
    ("builtin.rs", include_str!("builtin.rs")),
    ("kmp.c", include_str!("kmp.c")),
    ("kmp.cpp", include_str!("kmp.cpp")),
    ("kmp.go", include_str!("kmp.go")),
    ("kmp.java", include_str!("kmp.java")),
    ("kmp.js", include_str!("kmp.js")),
    ("kmp.py", include_str!("kmp.py")),
    ("kmp.rs", include_str!("kmp.rs")),
    ("kmp.ts", include_str!("kmp.ts")),
    ("kmp_minus_one.rs", include_str!("kmp_minus_one.rs")),
    ("kmp_nextval.rs", include_str!("kmp_nextval.rs")),
    ("kmp_shifted.rs", include_str!("kmp_shifted.rs")),
    ("kmp_textbook.rs", include_str!("kmp_textbook.rs")),
    (
        "kmp_textbook_nextval.rs",
        include_str!("kmp_textbook_nextval.rs"),
    ),
    ("lib.rs", include_str!("lib.rs")),
    ("rabin_karp.rs", include_str!("rabin_karp.rs")),
    ("sliding_window.rs", include_str!("sliding_window.rs")),
    ("tuned.rs", include_str!("tuned.rs")),
    ("z_function.rs", include_str!("z_function.rs")),
];
