//! This crate's source text, which an installed `kmp` has no other way to read. Not public API.

pub const FILES: &[(&str, &str)] = &[
    ("brute_force.rs", include_str!("brute_force.rs")),
    ("kmp.rs", include_str!("kmp.rs")),
    ("lib.rs", include_str!("lib.rs")),
];
