//! Groups the strings of pasted input into cases, and passes over the prose of a pasted page.

use anyhow::{Context, Result, bail, ensure};

use super::tokens::{self, Label, Token};
use crate::text;

/// Hands `visit` each case's strings, in the order of `params`, with the line where it starts.
pub fn parse(
    text: &str,
    params: &[&str],
    visit: &mut dyn FnMut(&[&str], usize) -> Result<()>,
) -> Result<()> {
    let is_page = text
        .lines()
        .any(|line| matches!(tokens::label(line), Some((Label::Input, _))));
    let mut parser = Parser {
        params,
        visit,
        section: if is_page {
            Section::Prose
        } else {
            Section::Values
        },
        values: vec![None; params.len()],
        open_case: None,
        named: None,
        open_label: None,
        found_any: false,
    };
    for (index, line) in text.lines().enumerate() {
        parser.read_line(line, index + 1)?;
    }
    parser.close()?;
    if let Some(line) = parser.open_label {
        bail!("line {line}: no input follows this label");
    }
    ensure!(
        parser.found_any,
        "it holds no case; write one as {}",
        sample(params)
    );
    Ok(())
}

pub fn sample(params: &[&str]) -> String {
    text::join(params.iter().map(|name| format!("{name} = \"ab\"")), ", ")
}

/// Whether the line opens with one of the problem's names and `=`.
pub fn opens_with_name<'a>(line: &'a str, params: &[&str]) -> Option<&'a str> {
    let (name, rest) = tokens::name(line)?;
    index_of(name, params).map(|_| rest.trim_start())
}

fn is_one_string(line: &str) -> bool {
    matches!(tokens::next(line), Ok(Some((Token::Value(_), rest))) if tokens::skip_filler(rest).is_empty())
}

fn index_of(name: &str, params: &[&str]) -> Option<usize> {
    params
        .iter()
        .position(|param| param.eq_ignore_ascii_case(name))
}

#[derive(Clone, Copy, PartialEq)]
enum Section {
    /// Everything must be input.
    Values,
    /// The next line that is not blank is an answer.
    Answer,
    /// Ends at a blank line. It may quote strings that are not input.
    Explanation,
    /// Passed over, except for a line that is plainly input.
    Prose,
}

#[derive(Clone, Copy)]
struct OpenCase {
    line: usize,
    has_names: bool,
}

struct Parser<'a> {
    params: &'a [&'a str],
    visit: &'a mut dyn FnMut(&[&str], usize) -> Result<()>,
    section: Section,
    values: Vec<Option<String>>,
    open_case: Option<OpenCase>,
    /// The parameter whose `name =` waits for its string.
    named: Option<usize>,
    /// The line of an `Example` or `Input` label that no case has followed yet.
    open_label: Option<usize>,
    found_any: bool,
}

impl Parser<'_> {
    fn read_line(&mut self, mut line: &str, number: usize) -> Result<()> {
        if self.passes_over(line) {
            return Ok(());
        }
        let at_line = || format!("line {number}");
        while let Some((token, rest)) = tokens::next(line).with_context(at_line)? {
            line = rest;
            match token {
                Token::Label(label) => {
                    self.read_label(label, rest, number)?;
                    if self.section != Section::Values {
                        break;
                    }
                }
                Token::Name(name) => self.read_name(name, number)?,
                Token::Value(value) => self.read_value(value, number)?,
            }
        }
        Ok(())
    }

    fn passes_over(&mut self, line: &str) -> bool {
        let is_fence = line
            .trim()
            .strip_prefix("```")
            .is_some_and(|tag| tag.chars().all(char::is_alphabetic));
        let is_blank = is_fence || tokens::skip_filler(line).is_empty();
        let opens_a_string = |rest: &str| {
            rest.chars()
                .next()
                .is_none_or(|quote| tokens::closing_quotes(quote).is_some())
        };
        match self.section {
            Section::Explanation if is_blank => self.section = Section::Prose,
            _ if is_blank => {}
            Section::Values => return false,
            _ if tokens::label(line).is_some() => return false,
            Section::Answer => self.section = Section::Prose,
            Section::Prose
                if is_one_string(line)
                    || opens_with_name(line, self.params).is_some_and(opens_a_string) =>
            {
                self.section = Section::Values;
                return false;
            }
            Section::Prose | Section::Explanation => {}
        }
        true
    }

    fn read_label(&mut self, label: Label, rest: &str, number: usize) -> Result<()> {
        self.close()?;
        if let Some(line) = self.open_label {
            ensure!(
                label == Label::Input,
                "line {line}: no input follows this label"
            );
        }
        self.section = match label {
            Label::Example | Label::Input => {
                self.open_label = Some(number);
                Section::Values
            }
            Label::Output if tokens::skip_filler(rest).is_empty() => Section::Answer,
            Label::Output => Section::Prose,
            Label::Prose => Section::Explanation,
        };
        Ok(())
    }

    fn read_name(&mut self, name: &str, number: usize) -> Result<()> {
        let Some(index) = index_of(name, self.params) else {
            bail!(
                "line {number}: unknown name {}; this problem takes {}",
                text::excerpt(name),
                self.params.join(" and ")
            );
        };
        self.join_case(true, number)?;
        if self.named.is_some() || self.values[index].is_some() {
            self.close()?;
        }
        self.named = Some(index);
        Ok(())
    }

    fn read_value(&mut self, value: String, number: usize) -> Result<()> {
        let named = self.named.take();
        let start = self.join_case(named.is_some(), number)?;
        let index = named.unwrap_or(self.values.iter().flatten().count());
        self.values[index] = Some(value);
        let strings: Vec<&str> = self.values.iter().flatten().map(String::as_str).collect();
        if strings.len() == self.params.len() {
            (self.visit)(&strings, start)?;
            self.values.fill(None);
            (self.open_case, self.open_label, self.found_any) = (None, None, true);
        }
        Ok(())
    }

    /// Adds to the open case, or opens one. Gives the line where the case starts.
    fn join_case(&mut self, has_names: bool, line: usize) -> Result<usize> {
        let case = *self.open_case.get_or_insert(OpenCase { line, has_names });
        ensure!(
            case.has_names == has_names,
            "line {line}: a case mixes named and unnamed strings; name all of them or none"
        );
        Ok(case.line)
    }

    /// A case is handed over as soon as it is whole, so one that is still open is incomplete.
    fn close(&self) -> Result<()> {
        let Some(case) = self.open_case else {
            return Ok(());
        };
        let missing = self.named.or(self.values.iter().position(Option::is_none));
        bail!(
            "line {}: this case has no string for {}",
            case.line,
            self.params[missing.unwrap_or(0)]
        )
    }
}

#[cfg(test)]
mod tests;
