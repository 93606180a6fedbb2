//! The searches that are timed.

use strstr_28::*;

pub(crate) const SIZES: [usize; 2] = [10_000, 1_000_000];

pub(crate) type Find = fn(&str, &str) -> Option<usize>;

macro_rules! on_bytes {
    ($find:path) => {
        |haystack, needle| $find(haystack.as_bytes(), needle.as_bytes())
    };
}

pub(crate) const TUNED: Find = on_bytes!(tuned::find);
pub(crate) const BUILTIN: Find = builtin::find;

/// `builtin` is `str::find`, and `portable` is `tuned` without AVX2.
pub(crate) const BASELINES: &[(&str, Find)] = &[
    ("tuned", TUNED),
    ("builtin", BUILTIN),
    ("memchr", on_bytes!(memchr::memmem::find)),
    ("kmp", on_bytes!(kmp::find)),
    ("portable", on_bytes!(tuned::search::<false>)),
    #[cfg(stringzilla)]
    ("stringzilla", on_bytes!(stringzilla::sz::find)),
];
pub(crate) const OTHERS: [(&str, Find); 6] = [
    ("kmp-minus-one", on_bytes!(kmp_minus_one::find)),
    ("kmp-shifted", on_bytes!(kmp_shifted::find)),
    ("kmp-nextval", on_bytes!(kmp_nextval::find)),
    ("automaton", on_bytes!(automaton::find)),
    ("rabin-karp", on_bytes!(rabin_karp::find)),
    ("z-function", on_bytes!(z_function::find)),
];
pub(crate) const QUADRATIC: [(&str, Find); 2] = [
    ("brute-force", on_bytes!(brute_force::find)),
    ("sliding-window", on_bytes!(sliding_window::find)),
];
