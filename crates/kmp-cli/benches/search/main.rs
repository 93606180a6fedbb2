//! Every approach to 28 beside `str::find` and memchr, and how each problem's `kmp` scales.
//!
//! After criterion's own output it prints the tables of docs/speed.md, and draws that page's plot.

mod plot;
mod rows;
mod tables;

use std::collections::HashMap;
use std::hint::black_box;
use std::time::{Duration, Instant};

use criterion::Criterion;
use strstr_28::*;

const SIZES: [usize; 2] = [10_000, 1_000_000];
/// A shared machine's speed drifts, so the rivals take turns several times.
const TURNS: usize = 4;

type Find = fn(&str, &str) -> Option<usize>;

macro_rules! on_bytes {
    ($find:path) => {
        |haystack, needle| $find(haystack.as_bytes(), needle.as_bytes())
    };
}

/// `builtin` is `str::find`.
const RIVALS: [(&str, Find); 4] = [
    ("tuned", on_bytes!(tuned::find)),
    ("builtin", builtin::find),
    ("memchr", on_bytes!(memchr::memmem::find)),
    ("kmp", on_bytes!(kmp::find)),
];
const OTHERS: [(&str, Find); 6] = [
    ("kmp-minus-one", on_bytes!(kmp_minus_one::find)),
    ("kmp-shifted", on_bytes!(kmp_shifted::find)),
    ("kmp-nextval", on_bytes!(kmp_nextval::find)),
    ("automaton", on_bytes!(automaton::find)),
    ("rabin-karp", on_bytes!(rabin_karp::find)),
    ("z-function", on_bytes!(z_function::find)),
];
const QUADRATIC: [(&str, Find); 2] = [
    ("brute-force", on_bytes!(brute_force::find)),
    ("sliding-window", on_bytes!(sliding_window::find)),
];

/// A problem, its limit, and its `kmp` on the strings a…a and a…ab.
type Scaled = (&'static str, usize, fn(&[u8], &[u8]) -> usize);
const PROBLEMS: [Scaled; 6] = [
    ("28", 10_000, |a, b| {
        kmp::find(a, &b[b.len() / 2..]).unwrap_or(0)
    }),
    ("459", 10_000, |_, b| {
        repeated_substring_459::kmp::is_repeated(b).into()
    }),
    ("214", 50_000, |_, b| {
        shortest_palindrome_214::kmp::make_palindrome(b).len()
    }),
    ("686", 10_000, |a, b| {
        repeated_string_match_686::kmp::fewest_copies(a, b).unwrap_or(0)
    }),
    ("796", 100, |a, b| {
        rotate_string_796::kmp::is_rotation(a, b).into()
    }),
    ("1392", 100_000, |_, b| {
        longest_happy_prefix_1392::kmp::longest_border(b)
    }),
];

/// The fastest sample's seconds a call, by row, size and approach. Noise only ever adds time.
#[derive(Default)]
struct Timings(HashMap<(&'static str, usize, &'static str), f64>);

impl Timings {
    /// Not a number if a filter on the command line left it out.
    fn seconds(&self, row: &'static str, size: usize, approach: &'static str) -> f64 {
        self.0
            .get(&(row, size, approach))
            .copied()
            .unwrap_or(f64::NAN)
    }
}

struct Bench {
    criterion: Criterion,
    timings: Timings,
}

impl Bench {
    fn time<R>(
        &mut self,
        key: (&'static str, usize, &'static str),
        turn: usize,
        work: impl Fn() -> R,
    ) {
        let (row, size, approach) = key;
        self.criterion
            .bench_function(&format!("{row}/{size}/{approach}/{turn}"), |bencher| {
                bencher.iter_custom(|calls| {
                    let began = Instant::now();
                    (0..calls).for_each(|_| drop(black_box(work())));
                    let took = began.elapsed();
                    let best = self.timings.0.entry(key).or_insert(f64::INFINITY);
                    *best = best.min(took.as_secs_f64() / calls as f64);
                    took
                });
            });
    }

    fn search(
        &mut self,
        row: &rows::Row,
        size: usize,
        turn: usize,
        finds: &[(&'static str, Find)],
    ) {
        let (haystack, needle) = (row.make)(size);
        for &(name, find) in finds {
            assert_eq!(
                find(&haystack, &needle),
                haystack.find(&needle),
                "{name} on {}",
                row.name
            );
            assert_eq!(
                haystack.contains(&needle),
                row.name == rows::EARLY_MATCH,
                "{}",
                row.name
            );
            self.time((row.name, size, name), turn, || {
                find(black_box(&haystack), black_box(&needle))
            });
        }
    }
}

fn main() -> anyhow::Result<()> {
    let criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(20))
        .measurement_time(Duration::from_millis(100))
        .sample_size(20)
        .nresamples(1001)
        .configure_from_args();
    let mut bench = Bench {
        criterion,
        timings: Timings::default(),
    };
    for turn in 0..TURNS {
        for (row, size) in rows::ROWS
            .iter()
            .flat_map(|row| SIZES.map(|size| (row, size)))
        {
            bench.search(row, size, turn, &RIVALS);
            if turn == 0 && row.kind != rows::Kind::Awkward {
                bench.search(row, size, turn, &OTHERS);
                if row.kind == rows::Kind::Ordinary || size == SIZES[0] {
                    bench.search(row, size, turn, &QUADRATIC);
                }
            }
        }
        for (problem, limit, solve) in PROBLEMS {
            for size in [limit, 10 * limit] {
                let (a, b) = ("a".repeat(size), "a".repeat(size - 1) + "b");
                bench.time((problem, size, "kmp"), turn, || {
                    solve(black_box(a.as_bytes()), black_box(b.as_bytes()))
                });
            }
        }
    }
    let plotted = rows::ROWS
        .iter()
        .find(|row| row.name == plot::ROW)
        .expect("it is a row");
    for size in plot::SIZES.into_iter().filter(|size| !SIZES.contains(size)) {
        bench.search(plotted, size, 0, &[QUADRATIC[0], RIVALS[3], RIVALS[0]]);
    }

    tables::print(&bench.timings);
    plot::draw(&bench.timings)
}
