//! Parts of the commands that are printed for the learner to copy.

use std::path::Path;

use kmp_judge::{Language, languages};
use kmp_values::text;

/// The file's name, and `--lang` unless its extension tells the language.
pub(crate) fn file_arguments(name: &str, language: &Language) -> String {
    let word = text::shell_word(name);
    match languages::of_file(Path::new(name)) {
        Ok(Some(found)) if found.name == language.name => word,
        _ => format!("{word} --lang {}", language.name),
    }
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::its_own_extension("mine.py", "python", "mine.py")]
    #[case::another_languages("mine.c", "cpp", "mine.c --lang cpp")]
    #[case::no_extension("mine", "rust", "mine --lang rust")]
    fn names_the_language_only_where_needed(
        #[case] name: &str,
        #[case] language: &str,
        #[case] expected: &str,
    ) {
        assert_eq!(
            file_arguments(name, languages::named(language).unwrap()),
            expected
        );
    }
}
