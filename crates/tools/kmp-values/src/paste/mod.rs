//! Reads the cases in pasted text, and passes over the prose of a page or a panel.

mod grouping;
mod labels;
mod literals;
mod looks;
mod sections;
mod tokens;

use anyhow::{Context, Result};

pub(crate) use looks::{has_punctuation_around, looks_pasted};
pub(crate) use sections::parse;

use crate::signature::Parameter;
use crate::value::Value;

/// A whole argument that is no string.
pub(crate) fn one_value(argument: &str, parameter: &Parameter) -> Result<Value> {
    match literals::unquoted(argument.trim()).context(parameter.name)? {
        Some((literal, rest)) if tokens::skip_filler(rest).is_empty() => {
            literal.into_value(parameter)
        }
        _ => Err(literals::wrong_type(parameter, argument)),
    }
}

#[cfg(test)]
mod tests;
