//! This crate's source text, which an installed `kmp` has no other way to read. Not public API.

pub const FILES: &[(&str, &str)] = &[
    ("automaton.rs", include_str!("automaton.rs")),
    ("brute_force.rs", include_str!("brute_force.rs")),
    ("builtin.rs", include_str!("builtin.rs")),
    ("kmp.rs", include_str!("kmp.rs")),
    ("kmp_minus_one.rs", include_str!("kmp_minus_one.rs")),
    ("kmp_nextval.rs", include_str!("kmp_nextval.rs")),
    ("kmp_shifted.rs", include_str!("kmp_shifted.rs")),
    ("lib.rs", include_str!("lib.rs")),
    ("rabin_karp.rs", include_str!("rabin_karp.rs")),
    ("sliding_window.rs", include_str!("sliding_window.rs")),
    ("tuned.rs", include_str!("tuned.rs")),
    ("z_function.rs", include_str!("z_function.rs")),
];
