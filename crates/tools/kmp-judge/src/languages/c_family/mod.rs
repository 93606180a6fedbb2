//! What C and C++ share: most of their query, and the words of their compilers' errors.

pub(super) const UNDEFINED_NAME: &[&str] = &[
    "not declared",
    "not been declared",
    "undeclared",
    "no member named",
    "no template",
    "does not name",
    "not a member of",
    "incomplete type",
    "implicit declaration",
    "unknown type",
    "expected class",
];
