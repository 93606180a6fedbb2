//! This crate's source text, which an installed `kmp` has no other way to read. Not public API.

pub const FILES: &[(&str, &str)] = &[
    ("brute_force.rs", include_str!("brute_force.rs")),
    ("doubling.rs", include_str!("doubling.rs")),
    ("kmp.c", include_str!("kmp.c")),
    ("kmp.cpp", include_str!("kmp.cpp")),
    ("kmp.cs", include_str!("kmp.cs")),
    ("kmp.go", include_str!("kmp.go")),
    ("kmp.java", include_str!("kmp.java")),
    ("kmp.js", include_str!("kmp.js")),
    ("kmp.php", include_str!("kmp.php")),
    ("kmp.py", include_str!("kmp.py")),
    ("kmp.rs", include_str!("kmp.rs")),
    ("kmp.swift", include_str!("kmp.swift")),
    ("kmp.ts", include_str!("kmp.ts")),
    ("lib.rs", include_str!("lib.rs")),
];
