//! Every function against its definition: on all short strings, and on seeded longer ones.

use std::fmt::Debug;

use prefix_table::*;
use pretty_assertions::assert_eq;
use proptest::collection::vec;
use proptest::test_runner::{Config, RngSeed};
use test_support::{comparisons, counted, short_strings, watch};

/// Longest first, the empty border included.
fn naive_borders(text: &[u8]) -> Vec<usize> {
    Vec::from_iter(
        (0..text.len())
            .rev()
            .filter(|&len| text.ends_with(&text[..len])),
    )
}

fn check<R: PartialEq + Debug>(name: &str, function: fn(&[u8]) -> R, text: &[u8], expected: &R) {
    let input = format!("\"{}\"", text.escape_ascii());
    let actual = &watch(name, &input, || function(text));
    assert_eq!(
        actual, expected,
        "{name} on {input}: expected {expected:?}, got {actual:?}"
    );
}

fn check_tables(text: &[u8]) {
    let table = |entry: &dyn Fn(usize) -> Option<usize>| {
        Vec::from_iter((0..text.len()).map(|i| entry(i).map_or(-1, |len| len as isize)))
    };
    let plus_one = |table: &[isize]| Vec::from_iter(table.iter().map(|n| (n + 1) as usize));
    let minus_one = table(&|i| naive_borders(&text[..=i])[0].checked_sub(1));
    let shifted = table(&|i| naive_borders(&text[..i]).first().copied());
    let nextval = table(&|i| {
        naive_borders(&text[..i])
            .into_iter()
            .find(|&b| text[b] != text[i])
    });

    check("prefix_table", prefix_table, text, &plus_one(&minus_one));
    check("minus_one_table", minus_one_table, text, &minus_one);
    check("shifted_table", shifted_table, text, &shifted);
    check("nextval_table", nextval_table, text, &nextval);
    check("textbook_table", textbook_table, text, &plus_one(&shifted));
    check(
        "textbook_nextval_table",
        textbook_nextval_table,
        text,
        &plus_one(&nextval),
    );

    let mut non_empty = naive_borders(text);
    non_empty.pop();
    check("borders", borders, text, &non_empty);
    let period = (1..=text.len()).find(|&p| text.iter().zip(&text[p..]).all(|(a, b)| a == b));
    check(
        "smallest_period",
        smallest_period,
        text,
        &period.unwrap_or(0),
    );
}

fn check_matcher(text: &[u8], pattern: &[u8]) {
    let input = format!(
        "text = \"{}\", pattern = \"{}\"",
        text.escape_ascii(),
        pattern.escape_ascii()
    );
    let expected: Vec<bool> = (1..=text.len())
        .map(|read| text[..read].ends_with(pattern))
        .collect();
    let actual: Vec<bool> = watch("Matcher", &input, || {
        let mut matcher = Matcher::new(pattern);
        text.iter()
            .map(|character| matcher.feed(character))
            .collect()
    });
    assert_eq!(
        actual, expected,
        "Matcher on {input}: expected {expected:?}, got {actual:?}"
    );
}

#[test]
fn tables_of_every_short_string() {
    for text in short_strings(11, 7) {
        check_tables(text.as_bytes());
    }
}

#[test]
fn matcher_on_every_short_pair() {
    let patterns = short_strings(5, 3);
    for text in short_strings(9, 5) {
        for pattern in &patterns {
            check_matcher(text.as_bytes(), pattern.as_bytes());
        }
    }
}

#[test]
fn building_a_table_makes_at_most_two_comparisons_a_character() {
    for text in short_strings(10, 6)
        .into_iter()
        .chain(["a".repeat(999) + "b"])
    {
        let characters = counted(&text);
        let counts = watch("a table", &text, || {
            [
                comparisons(|| prefix_table(&characters)),
                comparisons(|| minus_one_table(&characters)),
                comparisons(|| shifted_table(&characters)),
            ]
        });
        assert!(
            counts.iter().all(|&count| count <= 2 * text.len()),
            "{counts:?} on {text}"
        );
    }
}

proptest::proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(1977),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn tables_of_nearly_periodic_strings(
        block in vec(0..3u8, 1..7),
        copies in 1..8usize,
        tail in vec(0..3u8, 0..5),
    ) {
        check_tables(&[block.repeat(copies), tail, block].concat());
    }

    #[test]
    fn matcher_on_texts_made_of_the_patterns_prefixes(
        pattern in vec(0..2u8, 0..14),
        cuts in vec(0..20usize, 0..20),
    ) {
        let text = Vec::from_iter(cuts.iter().flat_map(|&cut| pattern.iter().take(cut).copied()));
        check_matcher(&text, &pattern);
    }
}
