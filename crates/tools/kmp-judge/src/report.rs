//! What the judge says of a solution, an entry at a time, as soon as it knows it.
//!
//! All the choosing and the wording are done here and before. The terminal, the JSON and a page
//! only lay entries out, and add the words for their own flags or buttons.

use std::cell::RefCell;
use std::collections::BTreeSet;

use kmp_messages::Message;
use kmp_problems::{Problem, Why};
use kmp_values::Value;

use crate::analyze::diagnosis::Diagnosis;
use crate::analyze::failure::Failure;
use crate::analyze::growth::Growth;
use crate::cause::Explanation;
use crate::note::Note;
use crate::repair::{NoRepair, Repair};
use crate::verdict::{Verdict, VerdictKind};

/// They come in this order. Only a `Warning` or a `Note` comes more than once.
#[derive(Debug)]
pub enum Entry {
    /// About the machine, and not the solution.
    Warning(String),
    /// With the number of cases that there are.
    Verdict(VerdictKind, usize),
    /// The compiler's words, or why the file cannot be judged as it is. They call the file
    /// [`Language::file_name`](crate::Language::file_name).
    CompileErrors(String),
    Growth {
        class: Growth,
        /// For people.
        summary: String,
        evidence: String,
    },
    /// The smallest case that it was found to fail.
    Case {
        input: Vec<Value>,
        expected: Value,
        actual: Option<Value>,
    },
    Why(Why),
    /// In the runtime's words.
    Crash {
        message: String,
        line: Option<usize>,
    },
    /// Which limit it met, and the line that it is stuck or slow on.
    Limit {
        text: String,
        line: Option<usize>,
    },
    Printed(String),
    Diagnosis(Diagnosis),
    /// The group of the failing case, and its input, for stepping through.
    Origin {
        group: Message,
        input: Vec<Value>,
    },
    Note(Note),
    /// No hint was asked for, and one might help.
    HintAvailable,
    Explanation(Explanation),
    Repair(Repair),
    NoRepair(NoRepair),
}

/// The lines of the file that one report has quoted. It quotes each once.
#[derive(Default)]
pub struct Quotations(RefCell<BTreeSet<usize>>);

impl Quotations {
    /// From now on it is not.
    pub fn is_new(&self, line: usize) -> bool {
        self.0.borrow_mut().insert(line)
    }
}

/// The case, and what happened on it.
pub(crate) fn of_failure(problem: &Problem, failure: &Failure) -> Vec<Entry> {
    let mut entries = Vec::new();
    let actual = failure.verdict.wrong_answer();
    if let Some(case) = &failure.case {
        let input = case.input(&problem.signature);
        let is_within_limits = problem.allows(&input);
        entries.push(Entry::Case {
            input,
            expected: case.expected.clone(),
            actual: actual.cloned(),
        });
        let explained = actual.filter(|_| is_within_limits);
        let why = |actual| problem.why_after_printing(case, actual, &failure.printed);
        entries.extend(explained.map(why).map(Entry::Why));
    }
    if let Verdict::RuntimeError { message, line } = failure.verdict.clone() {
        entries.push(Entry::Crash { message, line });
    }
    entries.extend(
        failure
            .limit_met()
            .map(|(text, line)| Entry::Limit { text, line }),
    );
    entries.extend(of_printing(&failure.printed));
    entries
}

pub(crate) fn of_printing(printed: &str) -> Option<Entry> {
    (!printed.trim().is_empty()).then(|| Entry::Printed(printed.into()))
}
