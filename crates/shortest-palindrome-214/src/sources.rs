//! This crate's source text, which an installed `kmp` has no other way to read. Not public API.

pub const FILES: &[(&str, &str)] = &[
    ("brute_force.rs", include_str!("brute_force.rs")),
    ("kmp.cpp", include_str!("kmp.cpp")),
    ("kmp.java", include_str!("kmp.java")),
    ("kmp.py", include_str!("kmp.py")),
    ("kmp.rs", include_str!("kmp.rs")),
    ("lib.rs", include_str!("lib.rs")),
];
