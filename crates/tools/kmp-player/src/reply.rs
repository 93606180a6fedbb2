//! From what is in the fields to a trace.

use anyhow::Result;
use kmp_messages::{message, sentences};
use kmp_problems::Problem;
use kmp_trace::table::check::{self, Finding};
use kmp_trace::table::entries;
use kmp_trace::{Convention, Phase, Symbol, Trace, view};
use kmp_values::{Cases, Remark, Signature, Value, text};
use serde::Serialize;

use crate::form::{TABLE, as_typed};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Reply {
    /// For the player's `load`, as JSON.
    data: String,
    notes: Vec<String>,
    table_question: Option<TableQuestion>,
}

#[derive(Serialize)]
struct TableQuestion {
    pattern: String,
    convention: &'static str,
    label: String,
}

/// Of a pasted page's cases, no more than these get a button.
const MAX_PASTED_CASES: usize = 10;

impl Reply {
    /// `choice` is an approach, or a table's convention.
    pub fn to(problem: &str, choice: &str, fields: &[String]) -> Result<Self> {
        if problem == TABLE {
            let typed = fields.concat();
            let pattern = assigned_pattern(&typed).unwrap_or(typed);
            let has_quotes = entries::unquoted(&Vec::from_iter(pattern.chars())).is_some();
            return Ok(Self {
                notes: Vec::from_iter(has_quotes.then(|| message!(pattern_keeps_quotes))),
                ..Self::showing(&kmp_problems::trace_table(
                    &pattern,
                    Convention::named(choice)?,
                )?)
            });
        }
        let problem = kmp_problems::find(problem)?;
        let (approach, signature) = (problem.approach(choice)?, &problem.signature);
        let in_one_field = fields
            .iter()
            .find_map(|field| read_if_pasted(field, signature)?.ok());
        let is_one_value_each = in_one_field.is_none();
        let cases = in_one_field.map_or_else(|| Cases::from_arguments(fields, signature), Ok)?;
        let inputs = first_inputs(&cases)?;
        // The command's notes are about the shell's quotes.
        let warnings = cases.remarks.iter().filter_map(|remark| match remark {
            Remark::Warning(warning) => Some(text::visible_lines(warning)),
            Remark::Note(_) => None,
        });
        let doubts = inputs[0]
            .iter()
            .filter(|_| is_one_value_each)
            .filter_map(|value| doubt_about(value, signature));
        let notes = warnings.chain(doubts);
        Ok(Self {
            notes: notes.collect(),
            ..Self::showing(&problem.trace(approach, &inputs[0])?)
        })
    }

    fn showing(trace: &Trace) -> Self {
        let last_table = trace
            .scenes
            .iter()
            .rev()
            .find_map(|scene| scene.tables.last());
        let question = |pattern: Vec<char>| TableQuestion {
            convention: last_table
                .map_or(Convention::Prefix, |table| table.0)
                .name(),
            label: message!(play_check_table, pattern = text::quote(&pattern)),
            pattern: String::from_iter(pattern),
        };
        Self {
            data: view::html::data(trace),
            notes: Vec::new(),
            table_question: pattern_of(trace).map(question),
        }
    }
}

/// The fields of each case in the text. There are none unless it is whole cases.
pub fn pasted_cases(problem: &str, text: &str) -> Vec<Vec<String>> {
    let Ok(Problem { signature, .. }) = kmp_problems::find(problem) else {
        let pattern = assigned_pattern(text).filter(|_| problem == TABLE);
        return pattern.into_iter().map(|pattern| vec![pattern]).collect();
    };
    let inputs_of = |cases: Result<Cases>| {
        cases
            .and_then(|cases| first_inputs(&cases))
            .unwrap_or_default()
    };
    let inputs = read_if_pasted(text, signature)
        .map(inputs_of)
        .unwrap_or_default();
    // A string such as `"a"`, with its quotes, would be read otherwise from a field of its own.
    let reads_back = |input: &&Vec<Value>| {
        inputs_of(Cases::from_arguments(&as_typed(input), signature)).first() == Some(input)
    };
    inputs
        .iter()
        .take_while(reads_back)
        .map(|input| as_typed(input))
        .collect()
}

/// The last string on the first line that assigns one, as in `needle = "abab"`.
fn assigned_pattern(text: &str) -> Option<String> {
    text.lines().find_map(|line| {
        let (name, value) = line.rsplit_once('=')?;
        let value: Vec<char> = value.trim().trim_end_matches([',', ';']).chars().collect();
        let has_a_name = name.trim_end().ends_with(char::is_alphanumeric);
        let pattern = entries::unquoted(&value).filter(|_| has_a_name)?;
        Some(pattern.iter().collect())
    })
}

/// `None` if the text looks like a value itself, and not like pasted cases.
fn read_if_pasted(text: &str, signature: &'static Signature) -> Option<Result<Cases>> {
    Cases::looks_pasted(text, signature).then(|| Cases::from_arguments(&[text.into()], signature))
}

/// For a string that looks like a pasted case, but is none: why it is not.
fn doubt_about(value: &Value, signature: &'static Signature) -> Option<String> {
    let Value::Text(string) = value else {
        return None;
    };
    let error = read_if_pasted(string, signature)?.err()?;
    let reason = text::visible(error.to_string().lines().next()?);
    Some(message!(
        play_is_no_case,
        value = text::excerpt(string),
        reason
    ))
}

/// Never empty, since text with no case is refused.
fn first_inputs(cases: &Cases) -> Result<Vec<Vec<Value>>> {
    let mut inputs = Vec::new();
    cases.for_each(|input, _| {
        if inputs.len() < MAX_PASTED_CASES {
            inputs.push(input.to_vec());
        }
        Ok(())
    })?;
    Ok(inputs)
}

/// What the trace's first table is built from, if that is characters.
fn pattern_of(trace: &Trace) -> Option<Vec<char>> {
    let scene = trace
        .scenes
        .iter()
        .find(|scene| scene.phase == Phase::Table)?;
    let character = |symbol: &Symbol| match symbol {
        Symbol::Character(character) => Some(*character),
        Symbol::Number(_) => None,
    };
    scene.text.symbols.iter().map(character).collect()
}

/// What `kmp table PATTERN --check TYPED` prints, but `chosen` wins where two conventions are as near.
pub fn check_table(pattern: &str, chosen: &str, typed: &str) -> Result<String> {
    let mut conventions = Convention::all().to_vec();
    conventions.sort_by_key(|convention| convention.name() != chosen);
    let pattern: Vec<char> = pattern.chars().collect();
    let finding = check::check_typed(&pattern, typed, &conventions)?;
    let verdict = match finding {
        Finding::Right(_) => message!(right),
        Finding::Wrong { .. } => message!(wrong),
    };
    Ok(sentences([verdict, finding.in_words()]))
}

#[cfg(test)]
mod tests {
    use kmp_problems::{DEFAULT_APPROACH, PROBLEMS};
    use pretty_assertions::assert_eq;
    use rstest::rstest;

    use super::*;
    use crate::Form;

    fn reply(problem: &str, fields: &[&str]) -> Result<Reply> {
        Reply::to(
            problem,
            DEFAULT_APPROACH,
            &Vec::from_iter(fields.iter().map(ToString::to_string)),
        )
    }

    #[test]
    fn every_example_is_traced_as_it_is_typed() {
        for problem in PROBLEMS {
            let number = &problem.number.to_string();
            for (fields, input) in Form::named(number)
                .unwrap()
                .examples
                .iter()
                .zip(problem.telling_inputs())
            {
                assert!(problem.allows(&input), "{number}: {fields:?}");
                let trace = problem
                    .trace(problem.approach(DEFAULT_APPROACH).unwrap(), &input)
                    .unwrap();
                let reply = Reply::to(number, DEFAULT_APPROACH, fields).unwrap();
                assert_eq!(
                    (reply.data, reply.notes.len()),
                    (view::html::data(&trace), 0)
                );
            }
        }
    }

    #[rstest]
    #[case::in_the_first("28", &["haystack = \"ab\", needle = \"b\"", "old"], &[&["ab", "b"][..]])]
    #[case::in_the_second("28", &["old", "\"ab\"\n\"b\""], &[&["ab", "b"][..]])]
    #[case::a_page("459", &["Example 1:\nInput: s = \"aa\"\nOutput: true\nExample 2:\nInput: s = \"ab\""], &[&["aa"][..], &["ab"]])]
    #[case::a_tree("572", &["root = [1,null,2], subRoot = [2]", ""], &[&["[1,null,2]", "[2]"][..]])]
    #[case::quotes_in_a_string("459", &[r#"s = "\"a\"""#], &[])]
    fn a_pasted_case_is_spread_over_the_fields(
        #[case] problem: &str,
        #[case] fields: &[&str],
        #[case] expected: &[&[&str]],
    ) {
        let cases = Vec::from_iter(fields.iter().flat_map(|field| pasted_cases(problem, field)));
        assert_eq!(cases, expected);
        if let Some(first) = expected.first() {
            assert_eq!(
                reply(problem, fields).unwrap().data,
                reply(problem, first).unwrap().data
            );
        }
    }

    #[rstest]
    #[case::open_list("3036", &["[1,2", "[1]"], "no closing bracket")]
    #[case::k_of_zero("3031", &["ab", "0"], "out of range")]
    #[case::unknown("1", &[""], "unknown problem")]
    #[case::too_long("459", &[&*"a".repeat(201)], "200")]
    fn bad_input_gets_the_commands_message(
        #[case] problem: &str,
        #[case] fields: &[&str],
        #[case] says: &str,
    ) {
        let error = format!("{:#}", reply(problem, fields).err().unwrap());
        assert!(error.contains(says), "{error}");
    }

    #[rstest]
    #[case::one_value("needle = \"abab\"", Some("abab"))]
    #[case::a_case("Input: haystack = \"b\", needle = \"abab\"\nOutput: -1", Some("abab"))]
    #[case::a_statement("String s = “abab”;", Some("abab"))]
    #[case::no_string("a=b", None)]
    fn a_pasted_pattern_loses_its_name(#[case] text: &str, #[case] pattern: Option<&str>) {
        assert_eq!(pasted_cases(TABLE, text).concat(), pattern.as_slice());
        let data = |typed: &str| Reply::to(TABLE, "prefix", &[typed.into()]).unwrap().data;
        assert_eq!(data(text), data(pattern.unwrap_or(text)));
    }

    #[test]
    fn the_chosen_convention_wins_a_tie() {
        let told = check_table("abab", "nextval", "-1 0 -1 1").unwrap();
        assert!(
            told.contains("nextval table.\nEntry 3 (counting from 0) should be 0"),
            "{told}"
        );
    }

    #[test]
    fn another_problems_example_gets_a_note() {
        let notes = reply("28", &["Input: s = \"abab\"", "ab"]).unwrap().notes;
        assert!(notes[0].contains("character for character"), "{notes:?}");
        assert_eq!(reply("28", &["abab", "ab"]).unwrap().notes, [""; 0]);
    }

    #[test]
    fn only_a_table_of_characters_is_asked_for() {
        assert_eq!(
            reply("28", &["aab", "ab"])
                .unwrap()
                .table_question
                .unwrap()
                .pattern,
            "ab"
        );
        assert!(
            reply("3036", &["[1,2]", "[1]"])
                .unwrap()
                .table_question
                .is_none()
        );
    }
}
