//! Reads the box in which the learner types their own cases.

use anyhow::{Context, Result, ensure};
use kmp_messages::message;
use kmp_problems::Problem;
use kmp_values::text::with_causes;
use kmp_values::{Cases, Remark, Signature, Value};

const MAX_CASES: usize = 20;
const MAX_INPUT_MIB: usize = 16;

#[derive(Default)]
pub(crate) struct OwnCases {
    /// [`Self::read`] gives at least one.
    pub(crate) inputs: Vec<Vec<Value>>,
    /// On whatever was passed over.
    pub(crate) warnings: Vec<String>,
}

impl OwnCases {
    /// The text is what `kmp solve --input` reads, or else what `kmp solve` takes as arguments.
    pub(crate) fn read(text: &str, signature: &'static Signature) -> Result<Self> {
        ensure!(
            text.len() <= MAX_INPUT_MIB << 20,
            message!(file_too_large, limit_mib = MAX_INPUT_MIB)
        );
        let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
        let lines: Vec<_> = lines.map(String::from).collect();
        let a_case_a_line = || lines.iter().map(|line| one_line(line, signature)).collect();
        let a_value_a_line = || Some(vec![Cases::from_arguments(&lines, signature).ok()?]);
        let has_no_marks = !lines.is_empty() && !text.contains(['=', '"', ':']);
        let all: Vec<Cases> = match Cases::from_text(text, signature) {
            Ok(pasted) => vec![pasted],
            Err(error) => Option::filter(a_case_a_line(), |all: &Vec<_>| !all.is_empty())
                .or_else(|| a_value_a_line().filter(|_| has_no_marks))
                .ok_or(error)?,
        };
        let mut own = Self::default();
        all.iter().try_for_each(|cases| own.add(cases))?;
        Ok(own)
    }

    /// A verdict does not wait for the box to be in order. It takes what it can, and says so.
    pub(crate) fn for_a_verdict(text: &str, problem: &'static Problem) -> Self {
        let mut own = match Self::read(text, &problem.signature) {
            Ok(own) => own,
            Err(_) if text.trim().is_empty() => Self::default(),
            Err(error) => Self {
                inputs: Vec::new(),
                warnings: vec![message!(practice_input_unread, error = with_causes(&error))],
            },
        };
        let before = own.inputs.len();
        own.inputs.retain(|input| problem.allows(input));
        if own.inputs.len() < before {
            own.warnings.push(message!(practice_input_outside_limits));
        }
        own
    }

    fn add(&mut self, cases: &Cases) -> Result<()> {
        // The command's notes are about the shell's quotes.
        let warnings = cases.remarks.iter().filter_map(|remark| match remark {
            Remark::Warning(warning) => Some(warning.clone()),
            Remark::Note(_) => None,
        });
        self.warnings.extend(warnings);
        cases.for_each(|input, _| {
            let has_room = self.inputs.len() < MAX_CASES;
            ensure!(
                has_room,
                message!(practice_too_many_cases, most = MAX_CASES)
            );
            self.inputs.push(input.to_vec());
            Ok(())
        })
    }
}

/// A whole case, as it is pasted or as the words of a command line.
fn one_line(line: &str, signature: &'static Signature) -> Option<Cases> {
    let as_words = || Cases::from_arguments(&shlex::split(line).context("")?, signature);
    let is_pasted = Cases::looks_pasted(line, signature);
    match Cases::from_text(line, signature) {
        Err(_) if !is_pasted => as_words().ok(),
        pasted => pasted.ok(),
    }
}

#[cfg(test)]
mod tests {
    use kmp_problems::Case;
    use pretty_assertions::assert_eq;
    use rstest::rstest;

    use super::*;

    fn read(problem: &str, text: &str) -> Result<Vec<String>> {
        let own = OwnCases::read(text, &kmp_problems::find(problem)?.signature)?;
        Ok(own
            .inputs
            .iter()
            .map(|input| Case::line_of(input))
            .collect())
    }

    #[rstest]
    #[case::named("28", "haystack = \"hello\", needle = \"ll\"", &["hello ll"])]
    #[case::a_test_panel("28", "\"hello\"\r\n\"ll\"\r\n\"a\"\r\n\"b\"", &["hello ll", "a b"])]
    #[case::a_page("459", "示例 1：\n输入：s = \"aa\"\n输出：true", &["aa"])]
    #[case::words("28", "hello ll\n\n a '' ", &["hello ll", "a "])]
    #[case::a_word_a_line("28", "hello\nll", &["hello ll"])]
    #[case::one_word_a_case("459", "abab\naba", &["abab", "aba"])]
    #[case::words_with_a_number("3031", "abacaba 3", &["abacaba 3"])]
    #[case::lists("3036", "[1,2,3] [1]", &["1,2,3 1"])]
    #[case::quoted_for_a_shell("28", "'haystack = \"a\", needle = \"b\"'", &["a b"])]
    #[case::both_forms("28", "haystack = \"a\", needle = \"b\"\nhello ll", &["a b", "hello ll"])]
    fn reads_what_the_command_does(
        #[case] problem: &str,
        #[case] text: &str,
        #[case] expected: &[&str],
    ) {
        assert_eq!(read(problem, text).unwrap(), expected);
    }

    #[rstest]
    #[case::empty("28", " \n", "it holds no case")]
    #[case::one_word_short("28", "hello", "expected a string in quotes")]
    #[case::open_quote("28", "haystack = \"a\", needle = \"b", "no closing quote")]
    #[case::open_quote_on_one_string("459", "s = \"ab", "no closing quote")]
    #[case::open_list("3036", "nums = [1,2, pattern = [1]", "line 1")]
    #[case::too_many("459", &"\"a\"\n".repeat(21), "at most 20")]
    fn bad_input_is_told_its_fault(#[case] problem: &str, #[case] text: &str, #[case] says: &str) {
        let error = format!("{:#}", read(problem, text).unwrap_err());
        assert!(error.contains(says), "{error}");
    }

    #[rstest]
    #[case::empty("", 0, 0)]
    #[case::in_order("a b", 1, 0)]
    #[case::unreadable("haystack = \"a", 0, 1)]
    #[case::one_outside_the_limits("a b\nA B", 1, 1)]
    fn a_verdict_says_what_it_left_out(
        #[case] text: &str,
        #[case] used: usize,
        #[case] warnings: usize,
    ) {
        let own = OwnCases::for_a_verdict(text, kmp_problems::find("28").unwrap());
        assert_eq!([own.inputs.len(), own.warnings.len()], [used, warnings]);
    }
}
