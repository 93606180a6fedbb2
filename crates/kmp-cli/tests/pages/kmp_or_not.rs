//! Each method that "KMP or not?" names agrees with its statement, on its example and on every short input.

use std::collections::{BTreeSet, HashMap};
use std::fmt::{Debug, Display};

use kmp_problems::matching::{matched_lengths, occurrences};
use kmp_problems::strings::{all, reversed, rotated};
use prefix_table::{borders, prefix_table, smallest_period};
use pretty_assertions::assert_eq;
use test_support::{read, root};

/// `example` is as the page has it, and `alphabets` spell the other inputs. With an empty second
/// one, the statement takes one string.
fn check<T: PartialEq + Debug + Display>(
    example: &[&str],
    alphabets: [&str; 2],
    statement: impl Fn(&str, &str) -> T,
    method: impl Fn(&str, &str) -> T,
) {
    let answer = method(example[0], example.get(1).unwrap_or(&""));
    let shown: Vec<_> = example
        .iter()
        .map(|value| format!("<code>{value}</code>"))
        .collect();
    for (page, separator) in [
        ("docs/kmp-or-not.md", ", "),
        ("docs/zh/kmp-or-not.md", "、"),
    ] {
        let line = format!("{} → {answer}</summary>", shown.join(separator));
        assert!(read(&root().join(page)).contains(&line), "{line}");
    }
    let (longest, seconds) = match alphabets[1] {
        "" => (8, vec![String::new()]),
        letters => (5, all(letters, 4).split_off(1)),
    };
    for first in &all(alphabets[0], longest)[1..] {
        for second in &seconds {
            assert_eq!(
                method(first, second),
                statement(first, second),
                "{first}, {second}"
            );
        }
    }
}

fn substrings(s: &str) -> impl Iterator<Item = &str> {
    (0..=s.len()).flat_map(move |end| (0..=end).map(move |start| &s[start..end]))
}

fn longest(s: &str, holds: impl Fn(&str) -> bool) -> usize {
    substrings(s)
        .filter(|piece| holds(piece))
        .map(str::len)
        .max()
        .unwrap_or(0)
}

fn is_a_palindrome(s: &str) -> bool {
    s == reversed(s)
}

fn matched_at_the_end(haystack: &str, needle: &str) -> usize {
    matched_lengths(haystack.as_bytes(), needle.as_bytes())[haystack.len() - 1]
}

#[test]
fn crossing_out_wants_two_pointers() {
    let by_trying = |text: &str, word: &str| {
        (0..1 << text.len()).any(|kept| {
            let left = text.char_indices().filter(|(at, _)| kept >> at & 1 == 1);
            left.map(|(_, character)| character).eq(word.chars())
        })
    };
    check(&["axbyc", "abc"], ["ab", "ab"], by_trying, |text, word| {
        let mut unread = text.chars();
        word.chars()
            .all(|wanted| unread.any(|character| character == wanted))
    });
}

#[test]
fn gluing_wants_kmp() {
    let overlap = |first: &str, second: &str| {
        longest(second, |piece| {
            second.starts_with(piece) && first.ends_with(piece)
        })
    };
    check(
        &["abcab", "cabde"],
        ["ab", "ab"],
        overlap,
        matched_at_the_end,
    );
}

#[test]
fn any_order_wants_a_sliding_window() {
    let sorted = |s: &str| {
        let mut letters = s.as_bytes().to_vec();
        letters.sort();
        letters
    };
    let by_sorting =
        |text: &str, word: &str| substrings(text).any(|piece| sorted(piece) == sorted(word));
    check(
        &["xbaay", "aab"],
        ["abc", "ab"],
        by_sorting,
        |text, word| {
            let mut missing = [0; 128];
            word.bytes()
                .for_each(|letter| missing[usize::from(letter)] += 1);
            text.bytes().enumerate().any(|(end, letter)| {
                missing[usize::from(letter)] -= 1;
                if let Some(start) = end.checked_sub(word.len()) {
                    missing[usize::from(text.as_bytes()[start])] += 1;
                }
                missing == [0; 128]
            })
        },
    );
}

#[test]
fn a_common_substring_wants_dynamic_programming() {
    let by_trying = |first: &str, second: &str| longest(first, |piece| second.contains(piece));
    check(
        &["xabcy", "zabcw"],
        ["ab", "ab"],
        by_trying,
        |first, second| {
            let mut suffixes = vec![vec![0; second.len() + 1]; first.len() + 1];
            for (row, one) in first.char_indices() {
                for (column, _) in second.match_indices(one) {
                    suffixes[row + 1][column + 1] = suffixes[row][column] + 1;
                }
            }
            suffixes.concat().into_iter().max().unwrap()
        },
    );
}

#[test]
fn a_traffic_light_wants_kmp() {
    let by_trying = |log: &str, _: &str| {
        (1..)
            .find(|&cycle| log[..cycle].repeat(log.len()).starts_with(log))
            .unwrap()
    };
    check(&["gyrgyrgy"], ["abc", ""], by_trying, |log, _| {
        smallest_period(log.as_bytes())
    });
}

#[test]
fn queries_for_a_prefix_want_a_trie() {
    let by_trying = |words: &str, query: &str| {
        words
            .split(' ')
            .filter(|word| word.starts_with(query))
            .count()
    };
    check(
        &["tea ten to", "te"],
        ["ab ", "ab"],
        by_trying,
        |words, query| {
            let (mut children, mut counts) = (HashMap::new(), vec![0]);
            for word in words.split(' ') {
                let mut node = 0;
                for letter in word.chars() {
                    node = *children.entry((node, letter)).or_insert(counts.len());
                    counts.resize(counts.len().max(node + 1), 0);
                    counts[node] += 1;
                }
            }
            let end = query
                .chars()
                .try_fold(0, |node, letter| children.get(&(node, letter)).copied());
            end.map_or(0, |node| counts[node])
        },
    );
}

#[test]
fn a_palindrome_anywhere_wants_its_centre() {
    check(
        &["xabbay"],
        ["ab", ""],
        |s, _| longest(s, is_a_palindrome),
        |s, _| {
            let around = |centre: usize| {
                let (left, right) = (&s[..centre / 2], &s[centre.div_ceil(2)..]);
                let pairs = left.chars().rev().zip(right.chars());
                2 * pairs.take_while(|(one, other)| one == other).count() + centre % 2
            };
            (0..2 * s.len()).map(around).max().unwrap()
        },
    );
}

#[test]
fn a_tune_wants_kmp() {
    let by_trying = |song: &str, tune: &str| {
        song.as_bytes().windows(tune.len()).any(|notes| {
            let shifts = notes
                .iter()
                .zip(tune.bytes())
                .map(|(note, own)| note.wrapping_sub(own));
            shifts.collect::<BTreeSet<_>>().len() == 1
        })
    };
    let differences = |notes: &str| -> Vec<u8> {
        notes
            .as_bytes()
            .windows(2)
            .map(|pair| pair[1].wrapping_sub(pair[0]))
            .collect()
    };
    check(&["25797", "131"], ["123", "12"], by_trying, |song, tune| {
        tune.len() == 1 || !occurrences(&differences(song), &differences(tune)).is_empty()
    });
}

#[test]
fn a_palindrome_at_the_end_wants_kmp() {
    let by_trying = |s: &str, _: &str| {
        (0..)
            .find(|&added| is_a_palindrome(&format!("{s}{}", reversed(&s[..added]))))
            .unwrap()
    };
    check(&["abcc"], ["abc", ""], by_trying, |s, _| {
        s.len() - matched_at_the_end(s, &reversed(s))
    });
}

#[test]
fn wildcards_want_dynamic_programming() {
    fn fits(text: &str, pattern: &str) -> bool {
        match pattern.split_at_checked(1) {
            None => text.is_empty(),
            Some(("*", rest)) => (0..=text.len()).any(|taken| fits(&text[taken..], rest)),
            Some(("?", rest)) => !text.is_empty() && fits(&text[1..], rest),
            Some((letter, rest)) => text
                .strip_prefix(letter)
                .is_some_and(|text| fits(text, rest)),
        }
    }
    check(&["abcde", "a*d?"], ["ab", "a*?"], fits, |text, pattern| {
        let stars = pattern.len() - pattern.trim_start_matches('*').len();
        let mut prefixes: Vec<bool> = (0..=pattern.len()).map(|length| length <= stars).collect();
        for character in text.chars() {
            let mut next = vec![false];
            for (at, symbol) in pattern.char_indices() {
                next.push(match symbol {
                    '*' => next[at] || prefixes[at + 1],
                    _ => prefixes[at] && (symbol == '?' || symbol == character),
                });
            }
            prefixes = next;
        }
        prefixes[pattern.len()]
    });
}

#[test]
fn repeated_windows_want_a_hash() {
    let by_trying = |s: &str, length: &str| {
        let repeated = substrings(s).filter(|piece| s.find(piece) != s.rfind(piece));
        let wanted = repeated.filter(|piece| piece.len().to_string() == length);
        wanted.collect::<BTreeSet<_>>().len()
    };
    check(&["abcabcd", "3"], ["ab", "123"], by_trying, |s, length| {
        let mut counts = HashMap::new();
        for window in s.as_bytes().windows(length.parse().unwrap()) {
            *counts.entry(window).or_insert(0) += 1;
        }
        counts.into_values().filter(|&count| count > 1).count()
    });
}

#[test]
fn a_necklace_wants_kmp() {
    let by_trying = |s: &str, _: &str| {
        (0..s.len())
            .map(|by| rotated(s, by))
            .collect::<BTreeSet<_>>()
            .len()
    };
    check(&["abab"], ["abc", ""], by_trying, |s, _| {
        let period = smallest_period(s.as_bytes());
        if s.len().is_multiple_of(period) {
            period
        } else {
            s.len()
        }
    });
}

#[test]
fn no_repeats_wants_a_sliding_window() {
    let has_no_repeat = |piece: &str| piece.chars().collect::<BTreeSet<_>>().len() == piece.len();
    check(
        &["abcabd"],
        ["abc", ""],
        |s, _| longest(s, has_no_repeat),
        |s, _| {
            let (mut last_seen, mut start, mut best) = (HashMap::new(), 0, 0);
            for (end, character) in s.char_indices() {
                start = start.max(last_seen.insert(character, end).map_or(0, |at| at + 1));
                best = best.max(end + 1 - start);
            }
            best
        },
    );
}

#[test]
fn cutting_into_words_wants_dynamic_programming() {
    fn can_be_cut(text: &str, words: &str) -> bool {
        let mut rests = words
            .split_whitespace()
            .filter_map(|word| text.strip_prefix(word));
        text.is_empty() || rests.any(|rest| can_be_cut(rest, words))
    }
    check(
        &["abcd", "abc ab cd"],
        ["ab", "ab "],
        can_be_cut,
        |text, words| {
            let mut prefixes = vec![true];
            for end in 1..=text.len() {
                let mut last_words = words
                    .split_whitespace()
                    .filter(|word| text[..end].ends_with(word));
                prefixes.push(last_words.any(|word| prefixes[end - word.len()]));
            }
            prefixes[text.len()]
        },
    );
}

#[test]
fn a_piece_in_three_places_wants_kmp() {
    let by_trying = |s: &str, _: &str| {
        let between = s.get(1..s.len() - 1).unwrap_or("");
        longest(between, |piece| s.starts_with(piece) && s.ends_with(piece))
    };
    check(&["abxabyab"], ["abc", ""], by_trying, |s, _| {
        let table = prefix_table(s.as_bytes());
        let inside = table[..s.len() - 1].iter().copied().max().unwrap_or(0);
        borders(s.as_bytes())
            .into_iter()
            .find(|&border| border <= inside)
            .unwrap_or(0)
    });
}
