//! Linear time, held to a count of the work on hostile input.

use std::cell::Cell;

use rstest::rstest;
use test_support::{comparisons, counted};

use crate::tuned::lazy_table::LazyTable;
use crate::tuned::search_with;
use crate::tuned::simd::{Baseline, Simd};

const N: usize = 40_000;
/// Brute force would compare about 1000 bytes for each of the input's.
const M: usize = 2_000;
/// The prefilter's 16 probes, the 32 bytes dropped for a start, and one vector for an attempt there.
const MAX_COMPARED_PER_BYTE: usize = 64;

/// Counts the bytes compared in vectors. The scalar loops take a bounded time for each attempt or
/// each start skipped.
#[derive(Clone, Copy)]
struct Counting<'a>(&'a Cell<usize>);
type Vector = <Baseline as Simd>::Vector;

impl Simd for Counting<'_> {
    const LANES: usize = Baseline::LANES;
    type Vector = Vector;

    fn equal(self, a: Vector, b: Vector) -> Vector {
        self.0.set(self.0.get() + Self::LANES);
        Baseline.equal(a, b)
    }
    fn load(self, bytes: &[u8]) -> Vector {
        Baseline.load(bytes)
    }
    fn splat(self, byte: u8) -> Vector {
        Baseline.splat(byte)
    }
    fn and(self, a: Vector, b: Vector) -> Vector {
        Baseline.and(a, b)
    }
    fn or(self, a: Vector, b: Vector) -> Vector {
        Baseline.or(a, b)
    }
    fn mask(self, lanes: Vector) -> u32 {
        Baseline.mask(lanes)
    }
}

fn repeated(block: &str, len: usize) -> String {
    block.chars().cycle().take(len).collect()
}

fn fibonacci(len: usize) -> String {
    let (mut shorter, mut word) = (String::from("a"), String::from("ab"));
    while word.len() < len {
        (shorter, word) = (word.clone(), word + &shorter);
    }
    word[..len].into()
}

#[rstest]
#[case::b_at_the_end(repeated("a", N), repeated("a", M) + "b")]
#[case::b_inside(repeated("a", N), repeated("a", M / 3) + "b" + &repeated("a", M))]
#[case::short_runs(repeated(&(repeated("a", M - 1) + "b"), N), repeated("a", M))]
// No set of probes rules these starts out, and the bad character is in the needle.
#[case::short_periods(repeated(&(repeated("ab", 3 * M / 4) + "bb"), N), repeated("ab", M))]
#[case::fibonacci(fibonacci(N), fibonacci(M) + "aaa")]
fn compares_a_bounded_number_of_bytes_for_each(#[case] haystack: String, #[case] needle: String) {
    let compared = Cell::new(0);
    let found = search_with(Counting(&compared), haystack.as_bytes(), needle.as_bytes());
    assert_eq!(found, None);
    let per_byte = compared.get().div_ceil(haystack.len() + needle.len());
    assert!(
        (1..=MAX_COMPARED_PER_BYTE).contains(&per_byte),
        "{per_byte}"
    );
}

#[test]
fn the_table_is_built_once_however_it_grows() {
    let needle = counted(&fibonacci(M));
    let mut table = LazyTable::new(&needle);
    let mut refusals = 0;
    let compared = comparisons(|| {
        for matched in 0..M {
            while table.shift(matched).is_none() {
                refusals += 1;
            }
        }
    });
    assert!((M - 1..=3 * M).contains(&compared), "{compared}");
    assert!(refusals <= M, "{refusals}");
}
