//! What the command knows about one problem.

use anyhow::{Context, Result, ensure};
use kmp_messages::{Message, id, message};
use kmp_trace::listing::TRANSLATED_INTO;
use kmp_trace::{Code, Trace};
use kmp_values::{Signature, Value, text};

use crate::approach::{Approach, BRUTE_FORCE, DEFAULT_APPROACH};
use crate::cases::{Case, CasePlan};
use crate::hashes::{Claim, Hash, first_collision};
use crate::mistakes::{Mistakes, WrongSolution};
use crate::quiz;
use crate::specification::Specification;
use crate::why::Why;

const DESCRIPTION_COLUMNS: usize = 76;

pub struct Problem {
    pub number: u32,
    pub crate_name: &'static str,
    pub title: Message,
    /// What its page was once called.
    pub(crate) old_slug: Option<&'static str>,
    pub statement: Message,
    pub signature: Signature,
    /// Refuses an input that has the right types, but no answer.
    pub check: fn(&[Value]) -> Result<()>,
    /// As lines of [`Case`].
    pub(crate) examples: &'static [&'static str],
    /// Short inputs whose traces are worth watching, as such lines too.
    pub(crate) telling_inputs: &'static [&'static str],
    pub approaches: &'static [Approach],
    pub(crate) cases: CasePlan,
    pub(crate) mistakes: Mistakes,
    /// Given an input within the limits, its answer, and another value of the same type.
    pub(crate) why: fn(&[Value], &Value, &Value) -> Why,
    pub specification: Specification,
}

impl Problem {
    /// The end of its page's address.
    pub fn slug(&self) -> String {
        self.title
            .in_locale(kmp_messages::SOURCE_LOCALE)
            .to_lowercase()
            .replace(' ', "-")
    }

    /// Such as "796. Rotate String".
    pub fn numbered_title(&self) -> String {
        format!("{}. {}", self.number, self.title)
    }

    /// For a learner's solution, such as `strstr_28`.
    pub fn file_stem(&self) -> String {
        self.crate_name.replace('-', "_")
    }

    pub fn file_name(&self, extension: &str) -> String {
        format!("{}.{extension}", self.file_stem())
    }

    pub fn approach(&self, name: &str) -> Result<&'static Approach> {
        let wanted = name.to_lowercase().replace(['_', ' '], "-");
        self.approaches
            .iter()
            .find(|approach| approach.name == wanted)
            .with_context(|| {
                message!(
                    unknown_approach,
                    name = text::excerpt(name),
                    number = self.number,
                    names = text::join(
                        self.approaches.iter().map(|approach| approach.name),
                        &message!(list_separator)
                    )
                )
            })
    }

    pub fn limits(&self) -> String {
        text::join(
            [self.signature.limits()]
                .into_iter()
                .chain(self.cases.relation.map(|(words, _)| words.into())),
            &message!(clause_separator),
        )
    }

    pub fn examples(&self) -> impl Iterator<Item = Vec<Value>> {
        self.examples
            .iter()
            .map(|line| Case::input_of(line, &self.signature))
    }

    pub fn telling_inputs(&self) -> impl Iterator<Item = Vec<Value>> {
        self.telling_inputs
            .iter()
            .map(|line| Case::input_of(line, &self.signature))
    }

    /// The right answer, by the default approach.
    pub fn solve(&self, input: &[Value]) -> Value {
        let approach = self
            .approaches
            .iter()
            .find(|approach| approach.name == DEFAULT_APPROACH);
        (approach.expect("every problem has it").solve)(input)
    }

    /// The statement, the limits and the examples, for the top of a starter.
    pub fn description(&self) -> String {
        let fill = |text: String| text::wrap(&text, DESCRIPTION_COLUMNS, true).join("\n");
        let (statement, limits) = (
            fill(self.statement.into()),
            fill(message!(starter_limits, limits = self.limits())),
        );
        let mut about = format!(
            "{}\n\n{statement}\n\n{limits}\n\n{}\n",
            self.numbered_title(),
            id::starter_examples
        );
        for example in self.examples() {
            let example = message!(
                starter_example,
                input = self.signature.describe(&example),
                answer = self.solve(&example)
            );
            about += &format!("  {example}\n");
        }
        about
    }

    pub fn traced_approaches(&self) -> impl Iterator<Item = &'static Approach> {
        self.approaches
            .iter()
            .filter(|approach| approach.narrate.is_some())
    }

    /// Where brute force can be traced too, it races each other approach, and `kmp` races it.
    pub fn trace(&self, approach: &Approach, input: &[Value]) -> Result<Trace> {
        let mut trace = self.trace_alone(approach, input)?;
        let baseline = if approach.name == BRUTE_FORCE {
            DEFAULT_APPROACH
        } else {
            BRUTE_FORCE
        };
        trace.baseline = self
            .trace_alone(self.approach(baseline)?, input)
            .ok()
            .map(Box::new);
        Ok(trace)
    }

    fn trace_alone(&self, approach: &Approach, input: &[Value]) -> Result<Trace> {
        let narrate = approach.narrate.with_context(|| {
            let names = text::join(
                self.traced_approaches().map(|other| other.name),
                &message!(list_separator),
            );
            message!(
                cannot_be_traced,
                name = approach.name,
                number = self.number,
                names
            )
        })?;
        kmp_trace::check_length(input)?;
        (self.check)(input)?;
        let mut trace = Trace {
            title: message!(
                trace_title,
                title = self.numbered_title(),
                name = approach.label()
            ),
            input: self.signature.describe(input),
            name: approach.name,
            translations: self.translations(approach),
            known_mistakes: Some(quiz::wrong_lengths),
            ..Trace::default()
        };
        let code = self
            .code(approach, "rs")
            .expect("the tests export every approach");
        narrate(&mut trace, code, input);
        Ok(trace)
    }

    pub(crate) fn translations(&self, approach: &Approach) -> Vec<Code> {
        TRANSLATED_INTO
            .iter()
            .filter_map(|language| self.code(approach, language.extension))
            .collect()
    }

    pub(crate) fn code(&self, approach: &Approach, extension: &str) -> Option<Code> {
        let module = approach.module();
        let names = [
            format!("{module}.{extension}"),
            format!("{module}/mod.{extension}"),
        ];
        names.iter().find_map(|name| {
            let file = kmp_sources::find(self.crate_name, name)?;
            Some(Code {
                source: file.text.into(),
                path: file.path(),
            })
        })
    }

    pub fn source(&self, file_name: &str) -> Option<&'static str> {
        Some(kmp_sources::find(self.crate_name, file_name)?.text)
    }
}

/// What explaining a wrong answer needs.
impl Problem {
    /// Why `actual` is not the answer to the case.
    pub fn why(&self, case: &Case, actual: &Value) -> Why {
        let wanted = self.signature.returns;
        match actual {
            _ if actual.kind() == Some(wanted) => {
                (self.why)(&case.input(&self.signature), &case.expected, actual)
            }
            Value::Other(json) if json == "null" => Why::new("", message!(returned_nothing)),
            _ => Why::new(
                "",
                message!(returned_another_type, kind = wanted.in_words()),
            ),
        }
    }

    /// The same, for a solution that printed this on the case.
    pub fn why_after_printing(&self, case: &Case, actual: &Value, printed: &str) -> Why {
        let bare = |text: &str| text.replace([' ', '"', '\''], "").to_lowercase();
        let is_the_answer = |line: &str| bare(line) == bare(&case.expected.to_string());
        match actual.kind().is_none() && printed.lines().last().is_some_and(is_the_answer) {
            true => Why::new("", message!(printed_the_answer)),
            false => self.why(case, actual),
        }
    }

    pub fn known_mistakes(&self) -> Vec<WrongSolution> {
        (self.mistakes.known)()
    }

    /// Two pieces of the input that collide under `hashes`, and so would explain this wrong answer.
    pub fn collision(&self, hashes: &[Hash], input: &[Value], answer: &Value) -> Option<Claim> {
        let has_the_right_type = answer.kind() == Some(self.signature.returns);
        has_the_right_type
            .then(|| first_collision((self.mistakes.claims)(input, answer), hashes))?
    }
}

/// A [`Problem::check`], where an empty string leaves the question with no answer.
pub(crate) fn refuse_empty(name: &str, value: &Value) -> Result<()> {
    ensure!(value.size() > 0, message!(no_answer_if_empty, name));
    Ok(())
}
