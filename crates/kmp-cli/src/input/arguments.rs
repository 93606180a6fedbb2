//! The cases that a command was given, on its command line or in a file.

use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use encoding_rs::Encoding;

use super::decode::{self, Detected};
use super::{cases, tokens};
use crate::{terminal, text};

/// Cases that are known to be well formed. Pasted text is parsed again on each walk, so that a
/// large file is never held as millions of small strings.
pub struct Cases {
    params: &'static [&'static str],
    source: Source,
}

enum Source {
    Literal(Vec<String>),
    Pasted(String),
}

impl Cases {
    pub fn from_arguments(arguments: &[String], params: &'static [&'static str]) -> Result<Self> {
        let is_pasted = |argument: &String| {
            cases::opens_with_name(argument, params).is_some()
                || argument
                    .lines()
                    .any(|line| line.contains([':', '：']) && tokens::label(line).is_some())
                || (argument.starts_with(['"', '“']) && argument.lines().take(1).any(is_strings))
        };
        let source = if !arguments.is_empty() && arguments.iter().all(is_pasted) {
            let text = decode::unify_line_ends(&arguments.join("\n"));
            cases::parse(&text, params, &mut |_, _| Ok(())).map_err(|error| {
                anyhow!(
                    "{error:#}\nWrite it whole, in single quotes: '{}'",
                    cases::sample(params)
                )
            })?;
            Source::Pasted(text)
        } else if arguments.len() == params.len() {
            arguments
                .iter()
                .try_for_each(|string| super::check_length(string))?;
            Source::Literal(arguments.to_vec())
        } else {
            bail!(
                "this problem takes {} ({}), but got {}; you can also paste '{}', or use --input FILE",
                text::count(params.len(), "string"),
                params.join(" and "),
                arguments.len(),
                cases::sample(params),
            );
        };
        Ok(Self { params, source })
    }

    pub fn from_file(
        path: &Path,
        encoding: Option<&'static Encoding>,
        params: &'static [&'static str],
    ) -> Result<Self> {
        let name = super::name_of(path);
        let decoded = decode::decode(&super::read(path, super::MAX_INPUT_MIB)?, encoding)
            .with_context(|| name.clone())?;
        // The code page matters only if a string depends on it.
        let mut depends_on_code_page = None;
        cases::parse(&decoded.text, params, &mut |strings, line| {
            if !strings.iter().all(|string| string.is_ascii()) {
                depends_on_code_page.get_or_insert(line);
            }
            Ok(())
        })
        .with_context(|| name.clone())?;
        if let (Some(line), Some(Detected { encoding, is_clear })) =
            (depends_on_code_page, decoded.detected)
        {
            if !is_clear {
                bail!(
                    "{name}: line {line}: not UTF-8, and too short to tell its encoding; \
                     name it, as in --encoding gbk or --encoding windows-1252"
                );
            }
            let note = format!(
                "{name} was read as {}; --encoding overrides that",
                encoding.name()
            );
            terminal::tell("note", &note);
        }
        Ok(Self {
            params,
            source: Source::Pasted(decoded.text),
        })
    }

    /// Hands `visit` each case's strings, and the line where it starts.
    pub fn for_each(&self, mut visit: impl FnMut(&[&str], usize) -> Result<()>) -> Result<()> {
        match &self.source {
            Source::Literal(strings) => {
                visit(&Vec::from_iter(strings.iter().map(String::as_str)), 1)
            }
            Source::Pasted(text) => cases::parse(text, self.params, &mut visit),
        }
    }
}

/// Whether the line is nothing but quoted strings.
fn is_strings(mut line: &str) -> bool {
    while let Ok(Some((tokens::Token::Value(_), rest))) = tokens::next(line) {
        line = rest;
    }
    line.trim().is_empty()
}
