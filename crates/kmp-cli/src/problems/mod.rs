//! What the command knows about each problem: one file a problem, and a line in [`PROBLEMS`].

mod longest_happy_prefix;
mod repeated_string_match;
mod repeated_substring;
mod rotate_string;
mod shortest_palindrome;
mod strstr;

use std::ops::RangeInclusive;

use anyhow::{Context, Result};

use crate::answer::Answer;
use crate::judge::cases::Suite;
use crate::judge::mistakes::WrongSolution;
use crate::text;
use crate::trace::{self, Code, Trace};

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
const BRUTE_FORCE: &str = "brute-force";

pub struct Problem {
    pub number: u32,
    pub crate_name: &'static str,
    pub title: &'static str,
    pub statement: &'static str,
    /// As Rust spells it.
    pub method: &'static str,
    pub params: &'static [&'static str],
    pub returns: Returns,
    /// Of each string. All letters are a to z.
    pub lengths: RangeInclusive<usize>,
    pub examples: &'static [&'static [&'static str]],
    pub approaches: &'static [Approach],
    /// The crate's source files, by name.
    pub sources: &'static [(&'static str, &'static str)],
    pub add_cases: fn(&mut Suite),
    /// The inputs of about a given length that slow solutions find hardest.
    pub worst_cases: fn(usize) -> Vec<Vec<String>>,
    pub wrong_solutions: fn() -> Vec<WrongSolution>,
}

#[derive(Clone, Copy)]
pub enum Returns {
    Number,
    Flag,
    Text,
}

impl Returns {
    pub fn pick(
        self,
        number: &'static str,
        flag: &'static str,
        text: &'static str,
    ) -> &'static str {
        match self {
            Self::Number => number,
            Self::Flag => flag,
            Self::Text => text,
        }
    }
}

/// Takes one string for each of the problem's `params`. Positions count characters.
pub type Solve = fn(&[&str]) -> Answer;

/// Fills a trace with the steps of the approach whose code is given.
type Narrate = fn(&mut Trace, Code, &[&str]);

pub struct Approach {
    pub name: &'static str,
    pub time: &'static str,
    pub space: &'static str,
    pub solve: Solve,
    pub hazard: Option<Hazard>,
    narrate: Option<Narrate>,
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
            narrate: None,
        }
    }

    const fn beware(self, hazard: Hazard) -> Self {
        Self {
            hazard: Some(hazard),
            ..self
        }
    }

    const fn traced(self, narrate: Narrate) -> Self {
        Self {
            narrate: Some(narrate),
            ..self
        }
    }

    fn file_name(&self) -> String {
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

    /// The right answer, by the default approach.
    pub fn answer(&self, strings: &[&str]) -> Answer {
        let approach = self
            .approaches
            .iter()
            .find(|approach| approach.name == DEFAULT_APPROACH);
        (approach.expect("every problem has it").solve)(strings)
    }

    pub fn allows(&self, strings: &[impl AsRef<str>]) -> bool {
        strings.iter().map(AsRef::as_ref).all(|string| {
            self.lengths.contains(&string.len())
                && string.bytes().all(|letter| letter.is_ascii_lowercase())
        })
    }

    pub fn limits(&self) -> String {
        let (shortest, longest) = (self.lengths.start(), self.lengths.end());
        format!("each string has {shortest} to {longest} letters, all from a to z")
    }

    /// Such as `haystack = "hello", needle = "ll"`.
    pub fn describe(&self, strings: &[&str]) -> String {
        let pair = |(name, string)| format!("{name} = {}", text::json(string));
        text::join(self.params.iter().zip(strings).map(pair), ", ")
    }

    /// Where brute force can be traced too, it races each other approach, and `kmp` races it.
    pub fn trace(&self, approach: &Approach, strings: &[&str]) -> Result<Trace> {
        let mut trace = self.trace_alone(approach, strings)?;
        let rival = if approach.name == BRUTE_FORCE {
            DEFAULT_APPROACH
        } else {
            BRUTE_FORCE
        };
        trace.rival = self
            .trace_alone(self.approach(rival)?, strings)
            .ok()
            .map(Box::new);
        Ok(trace)
    }

    fn trace_alone(&self, approach: &Approach, strings: &[&str]) -> Result<Trace> {
        let narrate = approach.narrate.with_context(|| {
            let traced = self
                .approaches
                .iter()
                .filter(|other| other.narrate.is_some());
            let names = text::join(traced.map(|other| other.name), ", ");
            format!(
                "{} cannot be traced; for {}, these can: {names}",
                approach.name, self.number
            )
        })?;
        trace::check_length(strings)?;
        let mut trace = Trace {
            title: format!("{}. {}, by {}", self.number, self.title, approach.name),
            input: self.describe(strings),
            name: approach.name,
            ..Trace::default()
        };
        let path = format!("{}/src/{}", self.crate_name, approach.file_name());
        narrate(
            &mut trace,
            Code {
                path,
                source: self.source_of(approach),
            },
            strings,
        );
        Ok(trace)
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
