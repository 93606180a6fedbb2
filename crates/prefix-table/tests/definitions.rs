//! Every function against its definition: on all short strings, and on seeded longer ones.

use prefix_table::*;
use pretty_assertions::assert_eq;
use proptest::collection::vec;
use proptest::test_runner::{Config, RngSeed};
use test_support::{comparisons, counted, short_strings};

/// Longest first, the empty border included.
fn naive_borders(text: &[u8]) -> Vec<usize> {
    Vec::from_iter(
        (0..text.len())
            .rev()
            .filter(|&len| text.ends_with(&text[..len])),
    )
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

    assert_eq!(prefix_table(text), plus_one(&minus_one), "{text:?}");
    assert_eq!(minus_one_table(text), minus_one, "{text:?}");
    assert_eq!(shifted_table(text), shifted, "{text:?}");
    assert_eq!(nextval_table(text), nextval, "{text:?}");
    assert_eq!(textbook_table(text), plus_one(&shifted), "{text:?}");
    assert_eq!(textbook_nextval_table(text), plus_one(&nextval), "{text:?}");

    let mut non_empty = naive_borders(text);
    non_empty.pop();
    assert_eq!(borders(text), non_empty, "{text:?}");
    let period = (1..=text.len()).find(|&p| text.iter().zip(&text[p..]).all(|(a, b)| a == b));
    assert_eq!(smallest_period(text), period.unwrap_or(0), "{text:?}");
}

fn check_matcher(text: &[u8], pattern: &[u8]) {
    let mut matcher = Matcher::new(pattern);
    for (end, character) in text.iter().enumerate() {
        let expected = text[..=end].ends_with(pattern);
        assert_eq!(matcher.feed(character), expected, "{pattern:?} in {text:?}");
    }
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
        let most = 2 * text.len();
        assert!(comparisons(|| prefix_table(&characters)) <= most, "{text}");
        assert!(
            comparisons(|| minus_one_table(&characters)) <= most,
            "{text}"
        );
        assert!(comparisons(|| shifted_table(&characters)) <= most, "{text}");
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
