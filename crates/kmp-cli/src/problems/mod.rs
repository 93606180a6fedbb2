//! What the command knows about each problem: one file a problem, and a line in [`PROBLEMS`].

mod longest_happy_prefix;
mod repeated_string_match;
mod repeated_substring;
mod rotate_string;
mod shortest_palindrome;
mod strstr;

use anyhow::{Context, Result};

use crate::answer::Answer;
use crate::text;

/// In the order to study them.
pub const PROBLEMS: [&Problem; 6] = [
    &strstr::PROBLEM,
    &longest_happy_prefix::PROBLEM,
    &repeated_substring::PROBLEM,
    &rotate_string::PROBLEM,
    &repeated_string_match::PROBLEM,
    &shortest_palindrome::PROBLEM,
];

/// The approach that every problem has, and that its `Solution` uses.
pub const DEFAULT_APPROACH: &str = "kmp";

pub struct Problem {
    pub number: u32,
    pub crate_name: &'static str,
    pub title: &'static str,
    pub params: &'static [&'static str],
    pub approaches: &'static [Approach],
    /// The crate's source files, by name.
    pub sources: &'static [(&'static str, &'static str)],
}

/// Takes one string for each of the problem's `params`. Positions count characters.
pub type Solve = fn(&[&str]) -> Answer;

pub struct Approach {
    pub name: &'static str,
    pub time: &'static str,
    pub space: &'static str,
    pub solve: Solve,
    pub hazard: Option<Hazard>,
}

/// What can go wrong on a long input.
#[derive(Clone, Copy)]
pub enum Hazard {
    QuadraticTime,
    /// It keeps a cell for each byte of the needle times each different byte.
    LargeTable,
}

impl Approach {
    const fn new(
        name: &'static str,
        time: &'static str,
        space: &'static str,
        solve: Solve,
    ) -> Self {
        Self {
            name,
            time,
            space,
            solve,
            hazard: None,
        }
    }

    const fn beware(self, hazard: Hazard) -> Self {
        Self {
            hazard: Some(hazard),
            ..self
        }
    }

    pub fn file_name(&self) -> String {
        self.name.replace('-', "_") + ".rs"
    }
}

/// Finds a problem by its number or its crate's name.
pub fn find(name: &str) -> Result<&'static Problem> {
    let is_named = |problem: &&Problem| {
        name == problem.number.to_string() || name.replace('_', "-") == problem.crate_name
    };
    PROBLEMS.into_iter().find(is_named).with_context(|| {
        let known = PROBLEMS.map(|problem| format!("{} ({})", problem.number, problem.crate_name));
        format!(
            "unknown problem {}; the problems are {}",
            text::excerpt(name),
            known.join(", ")
        )
    })
}

impl Problem {
    pub fn approach(&self, name: &str) -> Result<&'static Approach> {
        let wanted = name.replace('_', "-");
        self.approaches
            .iter()
            .find(|approach| approach.name == wanted)
            .with_context(|| {
                format!(
                    "unknown approach {}; the approaches to {} are {}",
                    text::excerpt(name),
                    self.number,
                    text::join(self.approaches.iter().map(|approach| approach.name), ", "),
                )
            })
    }

    pub fn source(&self, file_name: &str) -> &'static str {
        let found = self.sources.iter().find(|(name, _)| *name == file_name);
        found.expect("the tests export every approach").1
    }

    pub fn source_of(&self, approach: &Approach) -> &'static str {
        self.source(&approach.file_name())
    }
}

/// The two strings of a case, as bytes, for a function that takes them so.
fn on_bytes<R>(strings: &[&str], solve: fn(&[u8], &[u8]) -> R) -> R {
    solve(strings[0].as_bytes(), strings[1].as_bytes())
}
