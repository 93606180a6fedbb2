//! A report, with all that is needed to tell it.

use kmp_judge::{Language, Report};
use kmp_problems::Problem;

pub(crate) struct Judged<'a> {
    pub problem: &'static Problem,
    pub language: &'static Language,
    /// The file, as the user named it.
    pub name: &'a str,
    pub source: &'a str,
    pub report: &'a Report,
    /// Whether a repair is shown, or only its line.
    pub shows_fix: bool,
}

impl Judged<'_> {
    /// Such as `mine.py:12: j = 0`.
    pub(crate) fn quote(&self, line: usize) -> String {
        let code = self.source.lines().nth(line - 1).unwrap_or("").trim();
        format!("{}:{line}: {}", self.name, super::fields::head(code, 1))
    }
}
