//! What the reader can choose and type, for a problem or for a table alone.

use anyhow::Result;
use kmp_messages::message;
use kmp_problems::quiz::{QUIZ_PROBLEM, new_pattern, new_search};
use kmp_problems::{DEFAULT_APPROACH, PROBLEMS, Problem};
use kmp_trace::Convention;
use kmp_values::Value;
use serde::Serialize;

/// Stands for a problem's number, where only a table is built.
pub const TABLE: &str = "table";
/// The textbook's example, two fallbacks for one entry, a border of a border, and the longest chain.
const TELLING_PATTERNS: [&str; 4] = ["aabaaf", "aabaaab", "abacabab", "aaaab"];

/// A field, or an item of a menu.
#[derive(Serialize)]
struct Labelled {
    name: &'static str,
    label: String,
}

/// Its `problem`, its `choice_name` and its fields' names are also the names in the page's address.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Form {
    problem: String,
    title: String,
    choice_name: &'static str,
    choice_label: String,
    choices: Vec<Labelled>,
    default_choice: &'static str,
    fields: Vec<Labelled>,
    /// Whether [`new_input`] has one for it.
    has_new_inputs: bool,
    pub(crate) examples: Vec<Vec<String>>,
}

impl Form {
    pub fn all() -> Vec<Self> {
        let problems = PROBLEMS.iter().map(|problem| Self::of_problem(problem));
        [Self::of_table()].into_iter().chain(problems).collect()
    }

    pub fn named(name: &str) -> Result<Self> {
        match name {
            TABLE => Ok(Self::of_table()),
            _ => kmp_problems::find(name).map(Self::of_problem),
        }
    }

    fn of_problem(problem: &Problem) -> Self {
        let parameters = problem.signature.parameters.iter();
        Self {
            problem: problem.number.to_string(),
            title: problem.numbered_title(),
            choice_name: "approach",
            choice_label: message!(play_approach),
            choices: problem
                .traced_approaches()
                .map(|approach| Labelled {
                    name: approach.name,
                    label: approach.label(),
                })
                .collect(),
            default_choice: DEFAULT_APPROACH,
            fields: parameters.map(|parameter| field(parameter.name)).collect(),
            has_new_inputs: problem.number == QUIZ_PROBLEM,
            examples: problem
                .telling_inputs()
                .map(|input| as_typed(&input))
                .collect(),
        }
    }

    fn of_table() -> Self {
        Self {
            problem: TABLE.into(),
            title: message!(play_table_alone),
            choice_name: "convention",
            choice_label: message!(play_convention),
            choices: Convention::all()
                .iter()
                .map(|convention| Labelled {
                    name: convention.name(),
                    label: convention.label(),
                })
                .collect(),
            default_choice: Convention::Prefix.name(),
            fields: vec![Labelled {
                name: "pattern",
                label: message!(lane_pattern),
            }],
            has_new_inputs: true,
            examples: TELLING_PATTERNS.map(|pattern| vec![pattern.into()]).into(),
        }
    }
}

/// It is labelled as its row of the picture is.
fn field(name: &'static str) -> Labelled {
    let label = match name {
        "haystack" => message!(lane_haystack),
        "needle" => message!(lane_needle),
        _ => name.into(),
    };
    Labelled { name, label }
}

/// The fields of a quiz that is made up, for a table or else for a search.
pub fn new_input(problem: &str, seed: u64) -> Vec<String> {
    match problem {
        TABLE => vec![new_pattern(seed)],
        _ => as_typed(&new_search(seed)),
    }
}

/// As the arguments of `kmp solve`, where a string has no quotes.
pub(crate) fn as_typed(input: &[Value]) -> Vec<String> {
    let typed = |value: &Value| match value {
        Value::Text(text) => text.clone(),
        other => other.to_string(),
    };
    input.iter().map(typed).collect()
}
