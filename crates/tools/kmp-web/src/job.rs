//! What one of the page's buttons asks of the judge.

use std::cell::Cell;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use kmp_judge::{DEFAULT_TIME_LIMIT_SECONDS, Entry, Host, MAX_SOURCE_MIB, Submission, languages};
use kmp_messages::{Message, id, message};
use kmp_problems::Problem;
use kmp_trace::view::html;
use kmp_values::{compact, text};
use serde::Deserialize;

use crate::input::OwnCases;
use crate::piece::{Piece, Tone};
use crate::report::{self, Report};

#[derive(Deserialize)]
pub struct Job {
    action: Action,
    problem: String,
    language: String,
    source: String,
    /// The learner's own cases, as they typed them.
    input: String,
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "camelCase")]
enum Action {
    Run,
    Submit,
    Hint,
    Watch,
}

impl Job {
    /// Whatever goes wrong is a part of the report too.
    pub async fn run(&self, host: &dyn Host, send: &dyn Fn(Piece)) {
        let has_a_result = Cell::new(false);
        let send = &|piece: Piece| {
            has_a_result.update(|had| had || matches!(piece, Piece::Heading { .. }));
            send(piece);
        };
        if let Err(error) = self.try_to_run(host, send).await {
            let heading = match has_a_result.get() {
                true => id::practice_cannot_go_on,
                false => self.action.heading_of_an_error(),
            };
            send(Piece::Heading {
                text: heading.into(),
                tone: Tone::Neutral,
                verdict: None,
            });
            send(Piece::sentence(&text::with_causes(&error)));
        }
    }

    async fn try_to_run(&self, host: &dyn Host, send: &dyn Fn(Piece)) -> Result<()> {
        let problem = kmp_problems::find(&self.problem)?;
        let own = self.own_cases(problem)?;
        let submission = &Submission {
            problem,
            language: languages::named(&self.language)?,
            source: &read_source(self.source.as_bytes()).context(message!(practice_your_code))?,
            own_cases: &own.inputs,
            time_limit: Duration::from_secs_f64(DEFAULT_TIME_LIMIT_SECONDS.parse()?),
            wants_a_hint: self.action == Action::Hint,
        };
        let report = Report {
            submission,
            is_of_own_cases: self.action == Action::Run,
            quotations: Default::default(),
        };
        let progress = &|text: &str| send(Piece::Progress { text: text.into() });
        let emit = &|entry: Entry| report.of(entry).into_iter().for_each(send);
        match self.action {
            Action::Run => kmp_judge::run_own_cases(host, submission, progress, emit).await?,
            Action::Submit | Action::Hint => {
                kmp_judge::judge(host, submission, progress, emit).await?;
            }
            Action::Watch => {
                let (name, input) = (report.file_name(), &own.inputs[0]);
                let trace = kmp_judge::trace(host, submission, &name, input, progress).await?;
                send(Piece::Trace {
                    input: compact::input(&problem.signature, input),
                    data: html::data(&trace),
                });
                return Ok(());
            }
        }
        let note = |warning: &String| report::field(id::field_note, warning);
        own.warnings.iter().flat_map(note).for_each(send);
        Ok(())
    }

    fn own_cases(&self, problem: &'static Problem) -> Result<OwnCases> {
        if let Action::Submit | Action::Hint = self.action {
            return Ok(OwnCases::for_a_verdict(&self.input, problem));
        }
        let read = OwnCases::read(&self.input, &problem.signature);
        let own = read.context(message!(practice_your_input))?;
        if let Some(input) = own.inputs.iter().find(|input| !problem.can_run(input)) {
            let (input, limits) = (compact::input(&problem.signature, input), problem.limits());
            bail!(message!(practice_too_far_outside, input, limits));
        }
        Ok(own)
    }
}

impl Action {
    fn heading_of_an_error(self) -> Message {
        match self {
            Self::Run => id::practice_cannot_run,
            Self::Submit | Self::Hint => id::practice_cannot_tell,
            Self::Watch => id::practice_cannot_watch,
        }
    }
}

/// As the command reads a file.
pub fn read_source(bytes: &[u8]) -> Result<String> {
    ensure!(
        bytes.len() as u64 <= MAX_SOURCE_MIB << 20,
        message!(file_too_large, limit_mib = MAX_SOURCE_MIB)
    );
    kmp_values::decode_code(bytes)
}
