//! A problem is one folder here, and a line in [`PROBLEMS`]. The folder's `mod.rs` has the facts.

mod beautiful_indices;
mod gcd_of_strings;
mod good_strings;
mod list_in_tree;
mod longest_happy_prefix;
mod matching_subarrays;
mod max_repeating;
mod remove_occurrences;
mod repeated_string_match;
mod repeated_substring;
mod revert_word;
mod rotate_string;
mod shortest_palindrome;
mod strstr;
mod subtree;

use anyhow::{Context, Result};
use kmp_messages::message;
use kmp_trace::{Convention, Trace};
use kmp_values::text;

use crate::approach::DEFAULT_APPROACH;
use crate::problem::Problem;
use crate::quiz;

/// In the order to study them.
pub static PROBLEMS: &[&Problem] = &[
    &strstr::PROBLEM,
    &longest_happy_prefix::PROBLEM,
    &repeated_substring::PROBLEM,
    &gcd_of_strings::PROBLEM,
    &rotate_string::PROBLEM,
    &max_repeating::PROBLEM,
    &repeated_string_match::PROBLEM,
    &remove_occurrences::PROBLEM,
    &subtree::PROBLEM,
    &list_in_tree::PROBLEM,
    &shortest_palindrome::PROBLEM,
    &matching_subarrays::PROBLEM,
    &beautiful_indices::PROBLEM,
    &revert_word::PROBLEM,
    &good_strings::PROBLEM,
];

/// Finds a problem by its number, as in `28` or `LC28`; or its crate, title or page.
pub fn find(name: &str) -> Result<&'static Problem> {
    let plain = text::plain_ascii(name).to_lowercase();
    let end_of_address = plain
        .split_once("problems/")
        .and_then(|(_, rest)| rest.split(['/', '?', '#']).next());
    let words = end_of_address
        .unwrap_or(&plain)
        .split(|character: char| !character.is_alphanumeric())
        .filter(|word| !word.is_empty());
    let slug = text::join(words, "-");
    let unlabelled = ["leetcode", "lc", "no", "力扣", "-", "0"]
        .iter()
        .fold(slug.as_str(), |rest, label| rest.trim_start_matches(label));
    let squeezed = |words: &str| {
        String::from_iter(
            words
                .to_lowercase()
                .chars()
                .filter(|character| character.is_alphanumeric()),
        )
    };
    let has_that_title = |problem: &&Problem| {
        let titles =
            kmp_messages::locales().map(|locale| squeezed(&problem.title.in_locale(locale)));
        titles.into_iter().any(|title| {
            [format!("{}{title}", problem.number), title].contains(&squeezed(unlabelled))
        })
    };
    let is_named = |problem: &&Problem| {
        let has_the_crates_name = problem.crate_name == slug || problem.old_slug == Some(&slug);
        has_the_crates_name || problem.number.to_string() == unlabelled
    };
    // Titles come last, since they need every catalogue.
    let all = || PROBLEMS.iter().copied();
    all()
        .find(is_named)
        .or_else(|| all().find(has_that_title))
        .with_context(|| {
            let known = PROBLEMS
                .iter()
                .map(|problem| format!("{} ({})", problem.number, problem.crate_name));
            message!(
                unknown_problem,
                name = text::excerpt(name),
                known = text::join(known, &message!(list_separator))
            )
        })
}

/// The building of a table alone. In other languages, it is the function that 28 has for it.
pub fn trace_table(pattern: &str, convention: Convention) -> Result<Trace> {
    let approach = match convention {
        Convention::Prefix => DEFAULT_APPROACH.into(),
        _ => format!("{DEFAULT_APPROACH}-{}", convention.name()),
    };
    Ok(Trace {
        translations: strstr::PROBLEM.translations(strstr::PROBLEM.approach(&approach)?),
        known_mistakes: Some(quiz::wrong_lengths),
        ..Trace::of_table(pattern, convention)?
    })
}
