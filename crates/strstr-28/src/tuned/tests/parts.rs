//! Each technique alone.

use std::ops::ControlFlow::{Break, Continue};

use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::watch;

use super::inputs::Rng;
use crate::tuned::common_prefix::common_prefix;
use crate::tuned::lazy_table::LazyTable;
use crate::tuned::naive;
use crate::tuned::prefilter::Prefilter;
use crate::tuned::rare_bytes::rarest;
use crate::tuned::simd::Baseline;
use crate::tuned::skip::{Skip, bad_character_shift, bad_character_skip};

#[test]
fn the_common_prefix_ends_at_the_first_difference() {
    for len in 0..50 {
        let same = vec![1; len];
        assert_eq!(common_prefix(Baseline, &same, &[1; 50]), len);
        for at in 0..len {
            let mut other = same.clone();
            other[at] = 0x81;
            assert_eq!(common_prefix(Baseline, &same, &other), at);
        }
    }
}

#[test]
fn the_naive_search_finds_a_match_at_any_start() {
    const STARTS: usize = 70;
    for start in 0..=STARTS {
        let mut haystack = [b'a'; STARTS + 3];
        haystack
            .iter_mut()
            .skip(start + 3)
            .for_each(|byte| *byte = b'b');
        let found = naive::find(Baseline, &haystack, b"aaab", 0..STARTS);
        assert_eq!(found, (start < STARTS).then_some(start));
    }
}

#[rstest]
#[case::capital("the Border", 4)]
#[case::last_of_equals("abab", 3)]
#[case::never_a_lead_byte("оно", 3)]
#[case::russian_capital("Шерлок", 1)]
#[case::chinese("前", 2)]
fn finds_the_rarest_byte(#[case] needle: &str, #[case] offset: usize) {
    assert_eq!(rarest(needle.as_bytes(), 0..needle.len()), offset);
}

#[test]
fn the_prefilter_stops_only_where_its_rarest_byte_matches() {
    let haystack = format!("{:300}xZx{:300}", "", "");
    let mut prefilter = Prefilter::new(Baseline, haystack.as_bytes(), b"aZa");
    assert_eq!(prefilter.first_candidate(0..usize::MAX), Break(300));
    assert_eq!(prefilter.first_candidate(301..usize::MAX), Continue(601));
}

#[test]
fn the_prefilter_learns_the_byte_that_attempts_fail_on() {
    let haystack = "qaz".repeat(100) + "qez";
    let mut prefilter = Prefilter::new(Baseline, haystack.as_bytes(), b"qez");
    for start in [0, 3] {
        assert_eq!(prefilter.first_candidate(start..usize::MAX), Break(start));
        prefilter.learn_from_mismatch(start, 1);
    }
    assert_eq!(prefilter.first_candidate(4..usize::MAX), Break(300));
}

#[test]
fn the_prefilter_learns_a_byte_that_no_attempt_reaches() {
    let needle = format!("{0}b{0}", "a".repeat(100));
    let haystack = ("a".repeat(90) + "z").repeat(100);
    let mut prefilter = Prefilter::new(Baseline, haystack.as_bytes(), needle.as_bytes());
    let (mut start, mut attempts) = (0, 0);
    while let Break(candidate) = prefilter.first_candidate(start..usize::MAX) {
        let matched = common_prefix(
            Baseline,
            &haystack.as_bytes()[candidate..],
            needle.as_bytes(),
        );
        prefilter.learn_from_mismatch(candidate, matched);
        (start, attempts) = (candidate + 1, attempts + 1);
    }
    assert!(attempts < 50, "{attempts}");
}

#[rstest]
#[case::byte_that_it_lacks("z")]
#[case::q_gram_that_it_lacks("a")]
fn the_skip_lands_within_a_needles_length_of_the_match(#[case] filler: &str) {
    let needle = "ab".repeat(100);
    let haystack = filler.repeat(30_000) + &needle;
    let mut skip = Skip::new(haystack.as_bytes(), needle.as_bytes());
    let landed = skip.advance(0, 1).start;
    assert!((29_800..=30_000).contains(&landed), "{landed}");
}

#[test]
fn the_skip_leaves_a_short_haystack_to_the_prefilter() {
    let mut skip = Skip::new(&[b'z'; 1000], &[b'a'; 200]);
    assert_eq!(skip.advance(0, 1), 0..usize::MAX);
}

#[rstest]
#[case::lacks_it("aaaaaaaaaaaa", 36)]
#[case::has_it("baaaaaaaaaaa", 0)]
fn windows_that_end_with_one_byte_are_skipped_if_the_needle_lacks_it(
    #[case] needle: &str,
    #[case] start: usize,
) {
    let haystack = "aaaaaaaaaaab".repeat(3) + needle;
    assert_eq!(
        bad_character_skip(haystack.as_bytes(), needle.as_bytes(), 0, b'b'),
        start
    );
}

#[rstest]
#[case("", 1)]
#[case("aab", 1)]
#[case("bbaa", 3)]
#[case("aaaa", 5)]
#[case("abaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", 39)]
fn the_bad_character_rule_aligns_the_last_b(#[case] matched: &str, #[case] shift: usize) {
    assert_eq!(
        bad_character_shift(Baseline, matched.as_bytes(), b'b'),
        shift
    );
}

#[test]
fn the_lazy_table_waits_and_then_gives_the_shifts_of_nextval() {
    let mut rng = Rng(3);
    for _ in 0..50 {
        let needle = rng.needle(40);
        let nextval = watch("nextval_table", &format!("{needle:?}"), || {
            prefix_table::nextval_table(&needle)
        });
        let mut table = LazyTable::new(&needle);
        assert_eq!(table.shift(39), None);
        for _ in 0..needle.len() {
            let matched = rng.below(needle.len());
            let shift = (0..=needle.len()).find_map(|_| table.shift(matched));
            assert_eq!(shift, Some((matched as isize - nextval[matched]) as usize));
        }
    }
}
