//! The list of approaches. Each must pass every test in `cases/mod.rs`.

mod analysis;
mod cases;

use strstr_28::*;

const APPROACHES: &[cases::Approach] = &[
    ("brute_force", |h, n| on_bytes(brute_force::find, h, n)),
    ("sliding_window", |h, n| {
        on_bytes(sliding_window::find, h, n)
    }),
    ("builtin", |h, n| index(builtin::find(&h, &n))),
    ("kmp", |h, n| on_bytes(kmp::find, h, n)),
    ("kmp_minus_one", |h, n| on_bytes(kmp_minus_one::find, h, n)),
    ("kmp_shifted", |h, n| on_bytes(kmp_shifted::find, h, n)),
    ("kmp_nextval", |h, n| on_bytes(kmp_nextval::find, h, n)),
    ("kmp_textbook", |h, n| on_bytes(kmp_textbook::find, h, n)),
    ("kmp_textbook_nextval", |h, n| {
        on_bytes(kmp_textbook_nextval::find, h, n)
    }),
    ("three_branches", |h, n| {
        on_bytes(three_branches::find, h, n)
    }),
    ("every_occurrence", |h, n| {
        on_bytes(every_occurrence::find, h, n)
    }),
    ("automaton", |h, n| on_bytes(automaton::find, h, n)),
    ("rabin_karp", |h, n| on_bytes(rabin_karp::find, h, n)),
    ("z_function", |h, n| on_bytes(z_function::find, h, n)),
    ("tuned", |h, n| on_bytes(tuned::find, h, n)),
    ("Solution", Solution::str_str),
];

type Find<T> = fn(&[T], &[T]) -> Option<usize>;

fn on_bytes(find: Find<u8>, haystack: String, needle: String) -> i32 {
    index(find(haystack.as_bytes(), needle.as_bytes()))
}

fn index(start: Option<usize>) -> i32 {
    start.map_or(-1, |start| start as i32)
}
