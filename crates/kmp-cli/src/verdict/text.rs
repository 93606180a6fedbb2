//! A report, for people.

use kmp_judge::{Entry, Quotations, Repair, Submission, VerdictKind};
use kmp_messages::{id, message, sentences};
use kmp_trace::style::{GREEN, RED, paint};
use kmp_values::text::{self, both_ends, head};
use kmp_values::{Value, compact};

use crate::fields::{field, prose, styled_field};
use crate::suggestions::file_arguments;

const MAX_COMPILER_LINES: usize = 80;
const MAX_CRASH_LINES: usize = 5;
const MAX_PRINTED_LINES: usize = 20;

pub(crate) struct Text<'a> {
    pub submission: &'a Submission<'a>,
    /// The file, as the user named it.
    pub name: &'a str,
    /// Whether a repair is shown, or only its line.
    pub shows_fix: bool,
    pub quotations: Quotations,
}

impl Text<'_> {
    pub(crate) fn of(&self, entry: &Entry) -> String {
        let signature = &self.submission.problem.signature;
        match entry {
            // It goes to standard error.
            Entry::Warning(_) => String::new(),
            Entry::Verdict(kind @ VerdictKind::Accepted, cases) => {
                let verdict = paint(GREEN, &kind.in_words());
                message!(right_on_all_cases, verdict, cases) + "\n"
            }
            Entry::Verdict(kind, _) => paint(RED, &kind.in_words()) + "\n",
            Entry::CompileErrors(_) => self.details(entry),
            Entry::Growth { summary, .. } => prose(id::field_complexity, summary),
            Entry::Case {
                input,
                expected,
                actual,
            } => {
                let actual = actual.as_ref().map(compact::value);
                field(id::field_input, &compact::input(signature, input))
                    + &field(id::field_expected, &compact::value(expected))
                    + &actual.map_or(String::new(), |actual| field(id::field_actual, &actual))
            }
            Entry::Why(why) if why.picture.is_empty() => prose(id::field_why, &why.sentence),
            Entry::Why(why) => {
                field(id::field_why, &why.picture.to_string()) + &prose("", &why.sentence)
            }
            Entry::Crash { .. } | Entry::Limit { .. } => {
                prose(id::field_details, self.details(entry).trim_end())
            }
            Entry::Printed(printed) => {
                field(id::field_printed, &both_ends(printed, MAX_PRINTED_LINES))
            }
            Entry::Diagnosis(diagnosis) => prose(id::field_diagnosis, &diagnosis.text),
            Entry::Origin { group, input } => {
                field(id::field_test_group, &group.to_string()) + &self.how_to_watch(input)
            }
            Entry::Note(note) => prose(id::field_note, &note.text),
            Entry::HintAvailable => prose(id::field_stuck, &message!(offer_a_hint)),
            Entry::Explanation(explanation) => match &explanation.cause {
                Some(cause) => {
                    prose(id::field_cause, &explanation.text()) + &self.quote_anew(&[cause.line])
                }
                None => prose(id::field_checked, &explanation.text()),
            },
            Entry::Repair(repair) if self.shows_fix => {
                prose(id::field_fix, &repair.explanation()) + &styled_field("", &self.diff(repair))
            }
            Entry::Repair(repair) => {
                let words = sentences([repair.summary(), message!(offer_the_fix)]);
                prose(id::field_hint, &words) + &self.quote_anew(&repair.first_lines)
            }
            Entry::NoRepair(none) if none.is_worth_saying => prose(id::field_hint, &none.text),
            Entry::NoRepair(_) => String::new(),
        }
    }

    /// The words of a compiler, of a crash or on a limit. Any other entry has none.
    pub(crate) fn details(&self, entry: &Entry) -> String {
        let (words, line) = match entry {
            Entry::CompileErrors(errors) => {
                (head(&self.with_its_name(errors), MAX_COMPILER_LINES), None)
            }
            Entry::Crash { message, line } => (head(message, MAX_CRASH_LINES), *line),
            Entry::Limit { text, line } => (text.clone(), *line),
            _ => return String::new(),
        };
        let quote = line
            .and_then(|line| self.quote(line))
            .map_or(String::new(), |quote| quote + "\n");
        text::visible_lines(&format!("{words}\n{quote}"))
    }

    pub(crate) fn with_its_name(&self, errors: &str) -> String {
        errors.replace(
            &self.submission.language.file_name(),
            &text::visible(self.name),
        )
    }

    /// Such as `mine.py:12: j = 0`.
    fn quote(&self, line: usize) -> Option<String> {
        let code = self.submission.source.lines().nth(line - 1).unwrap_or("");
        let quotation = format!("{}:{line}: {}", self.name, head(code.trim(), 1));
        self.quotations.is_new(line).then_some(quotation)
    }

    fn quote_anew(&self, lines: &[usize]) -> String {
        let quotations = lines.iter().filter_map(|&line| self.quote(line));
        quotations.map(|quotation| field("", &quotation)).collect()
    }

    fn how_to_watch(&self, input: &[Value]) -> String {
        let problem = self.submission.problem;
        if kmp_trace::check_length(input).is_err() {
            let (most, unit) = (kmp_trace::MAX_LENGTH, problem.signature.unit());
            return prose(id::field_watch_it, &message!(too_long_to_trace, most, unit));
        }
        let word = |value: &Value| match value {
            Value::Text(characters) => text::shell_word(characters),
            other => text::shell_word(&other.to_string()),
        };
        let words = text::join(input.iter().map(word), " ");
        let command = format!("kmp trace {} {words}{}", problem.number, self.code_flags());
        field(id::field_watch_it, &command)
    }

    /// A file that came on standard input cannot be named again.
    fn code_flags(&self) -> String {
        match self.name {
            "-" => String::new(),
            name => format!(" --code {}", file_arguments(name, self.submission.language)),
        }
    }

    fn diff(&self, repair: &Repair) -> String {
        let (name, mut lines) = (text::visible(self.name), Vec::new());
        for hunk in repair.diff(self.submission.source) {
            lines.push(format!("@@ {name}:{} @@", hunk.first_line));
            for (sign, code) in hunk.lines {
                let line = format!("{sign}{code}");
                lines.push(match sign {
                    '-' => paint(RED, &line),
                    '+' => paint(GREEN, &line),
                    _ => line.trim_end().into(),
                });
            }
        }
        lines.join("\n")
    }
}
