//! Decides, line by line, what is input.

use anyhow::{Context, Result, bail, ensure};
use kmp_messages::message;

use super::grouping::{Grouping, Visit};
use super::labels::Label;
use super::{looks, tokens};
use crate::signature::Signature;
use crate::text;
use crate::value::Type;

const MAX_WARNINGS: usize = 20;

/// Visits each case. Gives a warning for each line that looks like a case, but was not read.
pub(crate) fn parse(text: &str, signature: &Signature, visit: Visit) -> Result<Vec<String>> {
    let mut labels = text
        .lines()
        .filter_map(|line| Some(tokens::label(line)?.0))
        .peekable();
    let has_labels = labels.peek().is_some();
    let is_page = labels.any(|label| matches!(label, Label::Input | Label::Tab));
    let mut parser = Parser {
        signature,
        cases: Grouping::new(signature, visit),
        section: if is_page {
            Section::Prose
        } else {
            Section::Values
        },
        has_labels,
        open_label: None,
        cases_before_label: None,
        warnings: Vec::new(),
    };
    let (mut rest, mut number) = (text, 1);
    while !rest.is_empty() {
        let (line, after) = first_line(rest, signature);
        parser.read_line(line, after, number)?;
        (rest, number) = (after, number + line.matches('\n').count() + 1);
    }
    parser.cases.close()?;
    parser.check_label()?;
    let doubts = String::from_iter(parser.warnings.iter().map(|warning| format!("\n{warning}")));
    ensure!(
        parser.cases.count > 0,
        message!(no_case, sample = signature.sample(), doubts)
    );
    Ok(parser.warnings)
}

/// A list that is broken over lines counts as one line.
fn first_line<'a>(text: &'a str, signature: &Signature) -> (&'a str, &'a str) {
    let (line, after) = text.split_once('\n').unwrap_or((text, ""));
    let is_open = !signature.takes_only_strings() && line.rfind('[') > line.rfind(']');
    let is_entry = |character: char| {
        character.is_numeric() || character.is_whitespace() || "-,nul".contains(character)
    };
    match is_open.then(|| after.trim_start_matches(is_entry)) {
        Some(closing) if closing.starts_with(']') => {
            let (tail, after) = closing.split_once('\n').unwrap_or((closing, ""));
            (&text[..text.len() - closing.len() + tail.len()], after)
        }
        _ => (line, after),
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Section {
    /// Everything must be input, but for comments and a panel's buttons.
    Values,
    /// Up to this many more lines are answers, one for each case that was just given.
    Answers { more: usize, is_first: bool },
    /// Only a label or a name ends it.
    Printed,
    /// Ends at a blank line. It may quote values that are no input, above all where it is unfinished.
    Explanation { is_unfinished: bool },
    /// Passed over, except for a line that is plainly input.
    Prose,
}

struct Parser<'a> {
    signature: &'a Signature,
    cases: Grouping<'a>,
    section: Section,
    has_labels: bool,
    /// The line of a label that a case must follow, and how many cases came before it.
    open_label: Option<(usize, usize)>,
    cases_before_label: Option<usize>,
    warnings: Vec<String>,
}

impl Parser<'_> {
    fn read_line(&mut self, mut line: &str, after: &str, number: usize) -> Result<()> {
        let is_fence = line
            .trim()
            .strip_prefix("```")
            .is_some_and(|tag| tag.chars().all(char::is_alphabetic));
        if is_fence || tokens::skip_filler(line).is_empty() {
            if matches!(self.section, Section::Explanation { .. }) {
                self.section = Section::Prose;
            }
            return Ok(());
        }
        let is_comment = line.trim_start().starts_with('#') || line.trim_start().starts_with("//");
        while !line.is_empty() {
            if let Some((label, rest)) = tokens::label(line) {
                self.read_label(label, rest, number)?;
                line = without_outer_quotes(rest, label);
                if self.section != Section::Values
                    || (label == Label::Tab
                        && looks::is_only_words(line)
                        && self.signature.takes_only_strings())
                {
                    break;
                }
            } else if !self.is_input(line, after) {
                let is_answer = matches!(self.section, Section::Answers { .. } | Section::Printed);
                self.pass_over(
                    line,
                    number,
                    !is_answer && looks::is_like_a_case(line, self.signature),
                );
                break;
            }
            match tokens::all(line, self.signature) {
                Ok((tokens, rest)) => {
                    tokens
                        .into_iter()
                        .try_for_each(|token| self.cases.add(token, number))?;
                    line = rest;
                }
                Err(_) if is_comment || (self.has_labels && looks::is_only_words(line)) => {
                    let is_doubtful = looks::is_bare_word(line, self.signature)
                        || looks::is_like_a_case(line, self.signature);
                    self.pass_over(line, number, is_doubtful);
                    break;
                }
                Err(error) => return Err(error).with_context(|| message!(at_line, line = number)),
            }
        }
        Ok(())
    }

    /// Also moves on to the section that the line is in.
    fn is_input(&mut self, line: &str, after: &str) -> bool {
        let signature = self.signature;
        let is_named = || looks::opens_named_value(line, signature);
        let is_whole = || looks::is_whole_case([line].into_iter().chain(after.lines()), signature);
        let is_input = match self.section {
            Section::Values => true,
            Section::Answers { .. } | Section::Printed if is_named() && is_whole() => true,
            Section::Answers {
                more: more @ 1..,
                is_first,
            } if is_first || looks::is_values(line, signature.returns, signature) => {
                self.section = Section::Answers {
                    more: more - 1,
                    is_first: false,
                };
                false
            }
            Section::Printed => false,
            Section::Explanation { is_unfinished } => {
                self.section = explanation(line);
                (is_named() || !is_unfinished) && is_whole()
            }
            Section::Prose | Section::Answers { .. } => {
                self.section = Section::Prose;
                let first = signature.parameters[0].kind;
                is_named()
                    || is_whole()
                    || (first != Type::Integer && looks::is_values(line, first, signature))
            }
        };
        if is_input {
            self.section = Section::Values;
        }
        is_input
    }

    fn pass_over(&mut self, line: &str, number: usize, is_doubtful: bool) {
        if is_doubtful && self.warnings.len() < MAX_WARNINGS {
            self.warnings.push(message!(
                looks_like_a_case,
                number,
                text = text::excerpt(line.trim()),
                sample = self.signature.sample()
            ));
        }
    }

    fn read_label(&mut self, label: Label, rest: &str, number: usize) -> Result<()> {
        self.cases.close()?;
        if !matches!(label, Label::Input | Label::Tab) {
            self.check_label()?;
        }
        let count = self.cases.count;
        self.section = match label {
            Label::Example | Label::Input | Label::Tab => {
                self.cases_before_label = Some(count);
                if label != Label::Tab {
                    self.open_label = Some((number, count));
                }
                Section::Values
            }
            // Before any case, it is the name of a tab.
            Label::Output | Label::Printed if count == 0 => self.section,
            Label::Output => {
                let is_first = tokens::skip_filler(rest).is_empty();
                let cases = self
                    .cases_before_label
                    .map_or(1, |before| count - before)
                    .max(1);
                Section::Answers {
                    more: cases - usize::from(!is_first),
                    is_first,
                }
            }
            Label::Printed => Section::Printed,
            Label::Prose => explanation(rest),
        };
        Ok(())
    }

    fn check_label(&mut self) -> Result<()> {
        match self.open_label.take() {
            Some((line, count)) if count == self.cases.count => {
                let doubts =
                    String::from_iter(self.warnings.iter().map(|warning| format!("\n{warning}")));
                bail!(message!(nothing_after_label, line, doubts))
            }
            _ => Ok(()),
        }
    }
}

fn explanation(so_far: &str) -> Section {
    let so_far = so_far.trim();
    let is_unfinished = so_far.is_empty()
        || so_far.ends_with(|last: char| last.is_alphabetic() || ":：,，=+".contains(last));
    Section::Explanation { is_unfinished }
}

/// Editors' plug-ins write a whole test case as `'"hello"\n"ll"'`.
fn without_outer_quotes(rest: &str, label: Label) -> &str {
    let inside = rest
        .trim()
        .strip_prefix('\'')
        .and_then(|rest| rest.strip_suffix('\''));
    inside
        .filter(|inside| label == Label::Tab && inside.starts_with(['"', '[']))
        .unwrap_or(rest)
}
