//! Gives one of our solutions for LeetCode, under its problem's title.

use anyhow::{Context, Result};
use kmp_judge::{Language, languages};
use kmp_messages::{id, message};
use kmp_values::text;

use kmp_problems::{Approach, DEFAULT_APPROACH, Problem};

pub(crate) fn export(
    problem: &Problem,
    approach: &Approach,
    language: &Language,
) -> Result<String> {
    let in_language =
        |approach: &Approach, language: &Language| problem.export(approach, language.extensions[0]);
    let source = in_language(approach, language).with_context(|| {
        let languages = |approach| {
            text::list(
                languages::ALL
                    .iter()
                    .filter(|language| in_language(approach, language).is_some())
                    .map(|language| language.name),
                id::list_and,
            )
        };
        let default = problem.approach(DEFAULT_APPROACH).unwrap_or(approach);
        message!(
            no_such_export,
            number = problem.number,
            approach = approach.name,
            language = language.name,
            languages = languages(default)
        )
    })?;
    let heading = format!("{0} {1}\n{0}\n", language.comment, problem.numbered_title());
    Ok(heading + &source)
}
