//! A seeded random search for periodic haystacks on which `tuned` loses to `str::find`.

use std::hint::black_box;
use std::time::{Duration, Instant};

use kmp_problems::strings::{Rng, changed, cycled, fibonacci, run};

use crate::baselines::{BUILTIN, Find, TUNED};

const INPUTS: usize = 10_000;
const NEEDLE_LENGTHS: [usize; 15] = [
    2, 3, 5, 8, 12, 17, 24, 33, 48, 64, 100, 150, 300, 1000, 3000,
];
const HAYSTACK_LENGTHS: [usize; 7] = [40, 100, 300, 1000, 10_000, 100_000, 1_000_000];
/// How many different pieces a haystack repeats.
const PIECE_COUNTS: [usize; 5] = [1, 1, 2, 9, 50];
const ALPHABET_SIZES: [usize; 5] = [2, 2, 3, 4, 26];
/// A substitution that is near an end of the needle is within this many characters of it.
const NEAR: usize = 6;

/// Criterion would take hours over so many inputs, so these are timed here.
const SAMPLE_TIME: Duration = Duration::from_micros(100);
const MAX_CALLS: u32 = 10_000;
const FIRST_SAMPLES: usize = 2;
/// An input on which `tuned` seems to lose is timed again, with this many.
const MORE_SAMPLES: usize = 25;

const WORST_SHOWN: usize = 5;

/// What a haystack is made of. All but the last are made from the needle.
#[derive(Clone, Copy)]
enum Piece {
    Substituted,
    SubstitutedNearStart,
    SubstitutedNearEnd,
    SubstitutedAndPadded,
    Prefix,
    Suffix,
    Substring,
    Random,
}

const PIECES: [Piece; 8] = [
    Piece::Substituted,
    Piece::SubstitutedNearStart,
    Piece::SubstitutedNearEnd,
    Piece::SubstitutedAndPadded,
    Piece::Prefix,
    Piece::Suffix,
    Piece::Substring,
    Piece::Random,
];

pub(crate) fn print() {
    let mut rng = Rng::default();
    let mut results = Vec::from_iter((0..INPUTS).map(|_| {
        let (haystack, needle) = input(&mut rng);
        let speedup = match speedup(&haystack, &needle, FIRST_SAMPLES) {
            ..1.0 => speedup(&haystack, &needle, MORE_SAMPLES),
            ahead => ahead,
        };
        let (n, m) = (haystack.len(), needle.len());
        (
            speedup,
            format!("n = {n}, m = {m}: {needle:.50} in {haystack:.100}"),
        )
    }));
    results.sort_by(|a, b| a.0.total_cmp(&b.0));
    let [slower, half] = [1.0, 0.5].map(|bound| results.partition_point(|each| each.0 < bound));
    println!("\n| Generated inputs | Median × builtin | Under 1 | Under 0.5 |\n|--:|--:|--:|--:|");
    println!(
        "| {INPUTS} | {:.1} | {slower} | {half} |\n",
        results[INPUTS / 2].0
    );
    for (speedup, input) in &results[..WORST_SHOWN] {
        println!("{speedup:.2} at {input}");
    }
}

fn speedup(haystack: &str, needle: &str, samples: usize) -> f64 {
    assert_eq!(TUNED(haystack, needle), BUILTIN(haystack, needle));
    let seconds = |find: Find, calls: u32| {
        let began = Instant::now();
        (0..calls)
            .for_each(|_| _ = black_box(black_box(find)(black_box(haystack), black_box(needle))));
        began.elapsed().as_secs_f64() / f64::from(calls)
    };
    let [tuned, builtin] = [TUNED, BUILTIN].map(|find| {
        // A coarse clock may read no time at all for one call.
        let calls = ((SAMPLE_TIME.as_secs_f64() / seconds(find, 1)).ceil() as u32).min(MAX_CALLS);
        (0..samples).fold(f64::INFINITY, |best, _| best.min(seconds(find, calls)))
    });
    builtin / tuned
}

fn input(rng: &mut Rng) -> (String, String) {
    let letters = rng.pick(&ALPHABET_SIZES);
    let needle = needle(rng, letters);
    let (kind, foreign) = (rng.pick(&PIECES), rng.pick(&["a", "b", "z"]));
    let pieces = (0..rng.pick(&PIECE_COUNTS)).map(|_| piece(rng, kind, &needle, foreign, letters));
    let block = String::from_iter(pieces);
    let len = rng.pick(&HAYSTACK_LENGTHS).max(2 * needle.len());
    (cycled(&block, len), needle)
}

/// With up to two substitutions.
fn needle(rng: &mut Rng, letters: usize) -> String {
    let len = rng.pick(&NEEDLE_LENGTHS);
    let (short, any) = (1 + rng.below(NEAR), 1 + rng.below(len));
    let mut needle = match rng.below(5) {
        0 => run(len),
        1 => fibonacci(len),
        2 => rng.string(letters, len),
        3 => cycled(&rng.string(letters, short), len),
        _ => cycled(&rng.string(letters, any), len),
    };
    for _ in 0..rng.below(3) {
        let anywhere = rng.below(len);
        needle = changed(&needle, rng.pick(&[0, len - 1, anywhere]));
    }
    needle
}

fn piece(rng: &mut Rng, kind: Piece, needle: &str, foreign: &str, letters: usize) -> String {
    let len = needle.len();
    let (at, near) = (rng.below(len), rng.below(len.min(NEAR)));
    let substituted = |at: usize| match &needle[at..=at] == foreign {
        true => changed(needle, at),
        false => [&needle[..at], foreign, &needle[at + 1..]].concat(),
    };
    match kind {
        Piece::Substituted => substituted(at),
        Piece::SubstitutedNearStart => substituted(near),
        Piece::SubstitutedNearEnd => substituted(len - 1 - near),
        Piece::SubstitutedAndPadded => substituted(at) + &"z".repeat(rng.below(20 * len)),
        Piece::Prefix => [&needle[..at], foreign].concat(),
        Piece::Suffix => [foreign, &needle[at + 1..]].concat(),
        Piece::Substring => needle[at..=at + rng.below(len - at)].into(),
        Piece::Random => rng.string(letters, len),
    }
}
