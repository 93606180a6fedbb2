//! This crate's source text, which an installed `kmp` has no other way to read. Not public API.

pub const FILES: &[(&str, &str)] = &[
    ("minus_one.rs", include_str!("minus_one.rs")),
    ("nextval.rs", include_str!("nextval.rs")),
    ("prefix.rs", include_str!("prefix.rs")),
    ("shifted.rs", include_str!("shifted.rs")),
    ("textbook.rs", include_str!("textbook.rs")),
    ("textbook_nextval.rs", include_str!("textbook_nextval.rs")),
];
