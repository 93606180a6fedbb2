//! The cases that a command was given, on its command line or in a file.

use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use encoding_rs::Encoding;
use kmp_messages::{id, message};

use crate::decode::{self, Detected};
use crate::signature::Signature;
use crate::value::{Type, Value, check_length};
use crate::{files, paste, text};

const MAX_INPUT_MIB: u64 = 64;

/// Cases that are known to be well formed. Pasted text is parsed again on each walk, so that a
/// large file is never held as millions of small values.
pub struct Cases {
    signature: &'static Signature,
    source: Source,
    /// What the user should hear about how the input was read.
    pub remarks: Vec<Remark>,
}

pub enum Remark {
    Note(String),
    Warning(String),
}

enum Source {
    Literal(Vec<Value>),
    Pasted(String),
}

impl Cases {
    /// Whether an argument is taken for pasted text, and not for a value itself.
    pub fn looks_pasted(argument: &str, signature: &Signature) -> bool {
        paste::looks_pasted(argument, signature)
    }

    pub fn from_arguments(arguments: &[String], signature: &'static Signature) -> Result<Self> {
        let (parameters, sample) = (signature.parameters, signature.sample());
        let is_one_each = arguments.len() == parameters.len();
        // One bare number or list is a value, but several values in one argument are pasted.
        let is_bare = |argument: &String| {
            !signature.takes_only_strings()
                && argument.starts_with(|first: char| first == '[' || first.is_ascii_digit())
        };
        let is_pasted = |argument: &String| paste::looks_pasted(argument, signature);
        let is_text = arguments
            .iter()
            .all(|argument| is_pasted(argument) || is_bare(argument))
            && (arguments.iter().any(is_pasted) || arguments.len() == 1);
        if is_text {
            return Self::from_text(&arguments.join("\n"), signature).map_err(|error| {
                let error = text::with_causes(&error);
                anyhow!(message!(quote_it_whole, error, sample))
            });
        }
        if !is_one_each {
            let (wanted, names, given) = (parameters.len(), signature.names(), arguments.len());
            bail!(match signature.takes_only_strings() {
                true => message!(wrong_number_of_strings, wanted, names, given, sample),
                false => message!(wrong_number_of_values, wanted, names, given, sample),
            });
        }
        let (mut values, mut remarks) = (Vec::new(), Vec::new());
        for (parameter, argument) in parameters.iter().zip(arguments) {
            if parameter.kind == Type::Text {
                check_length(argument.chars().count(), id::unit_characters)
                    .context(parameter.name)?;
                remarks.extend(doubt_about(argument, signature).map(Remark::Note));
                values.push(argument.as_str().into());
            } else {
                values.push(paste::one_value(argument, parameter)?);
            }
        }
        Ok(Self {
            signature,
            source: Source::Literal(values),
            remarks,
        })
    }

    /// Text as it was pasted or typed, with any number of cases.
    pub fn from_text(text: &str, signature: &'static Signature) -> Result<Self> {
        let text = decode::unify_line_ends(text);
        let warnings = paste::parse(&text, signature, &mut |_, _| Ok(()))?;
        Ok(Self {
            signature,
            source: Source::Pasted(text),
            remarks: warnings.into_iter().map(Remark::Warning).collect(),
        })
    }

    pub fn from_file(
        path: &Path,
        encoding: Option<&'static Encoding>,
        signature: &'static Signature,
    ) -> Result<Self> {
        let name = files::name_of(path);
        let decoded = decode::decode(&files::read(path, MAX_INPUT_MIB)?, encoding)
            .with_context(|| name.clone())?;
        // The code page matters only if a string depends on it.
        let mut depends_on_code_page = None;
        let warnings = paste::parse(&decoded.text, signature, &mut |values, line| {
            if values
                .iter()
                .any(|value| matches!(value, Value::Text(text) if !text.is_ascii()))
            {
                depends_on_code_page.get_or_insert(line);
            }
            Ok(())
        })
        .with_context(|| name.clone())?;
        let warn = |warning| Remark::Warning(message!(labelled, kind = name, text = warning));
        let mut remarks = Vec::from_iter(warnings.into_iter().map(warn));
        if let (Some(line), Some(Detected { encoding, is_clear })) =
            (depends_on_code_page, decoded.detected)
        {
            if !is_clear {
                bail!(message!(encoding_unclear, name, line));
            }
            let encoding = encoding.name();
            remarks.push(Remark::Note(message!(read_as_encoding, name, encoding)));
        }
        Ok(Self {
            signature,
            source: Source::Pasted(decoded.text),
            remarks,
        })
    }

    /// Hands `visit` each case's values, and the line where it starts.
    pub fn for_each(&self, mut visit: impl FnMut(&[Value], usize) -> Result<()>) -> Result<()> {
        match &self.source {
            Source::Literal(values) => visit(values, 1),
            Source::Pasted(text) => paste::parse(text, self.signature, &mut visit).map(drop),
        }
    }
}

/// For a string that is taken character for character, though it was probably meant otherwise.
fn doubt_about(argument: &str, signature: &Signature) -> Option<String> {
    let taken = message!(taken_literally, value = text::excerpt(argument));
    let is_file_name = argument.ends_with(".txt")
        || (argument.contains(['.', '/', '\\']) && Path::new(argument).is_file());
    if is_file_name {
        let file = text::shell_word(argument);
        Some(message!(taken_not_as_a_file, taken, file))
    } else if paste::has_punctuation_around(argument, signature) {
        Some(message!(
            taken_with_punctuation,
            taken,
            sample = signature.sample()
        ))
    } else {
        None
    }
}
