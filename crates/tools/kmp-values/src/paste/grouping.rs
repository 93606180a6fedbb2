//! Groups names and values into cases.

use anyhow::{Context, Result, bail, ensure};
use kmp_messages::message;

use super::tokens::Token;
use crate::signature::Signature;
use crate::text;
use crate::value::{Type, Value};

/// Takes a case's values, in the order of the parameters, and the line where it starts.
pub(super) type Visit<'a> = &'a mut dyn FnMut(&[Value], usize) -> Result<()>;

#[derive(Clone, Copy)]
struct OpenCase {
    line: usize,
    has_names: bool,
}

pub(super) struct Grouping<'a> {
    signature: &'a Signature,
    visit: Visit<'a>,
    values: Vec<Option<Value>>,
    open_case: Option<OpenCase>,
    /// The parameter whose `name =` waits for its value.
    named: Option<usize>,
    /// How many whole cases there have been.
    pub count: usize,
}

impl<'a> Grouping<'a> {
    pub(super) fn new(signature: &'a Signature, visit: Visit<'a>) -> Self {
        let values = vec![None; signature.parameters.len()];
        Self {
            signature,
            visit,
            values,
            open_case: None,
            named: None,
            count: 0,
        }
    }

    pub(super) fn add(&mut self, token: Token, line: usize) -> Result<()> {
        match token {
            Token::Name(name) => {
                let Some(index) = self.signature.index_of(name) else {
                    bail!(message!(
                        unknown_parameter,
                        line,
                        name = text::excerpt(name),
                        names = self.signature.names()
                    ));
                };
                self.join_case(true, line)?;
                if self.named.is_some() || self.values[index].is_some() {
                    self.close()?;
                }
                self.named = Some(index);
            }
            Token::Value(literal) => {
                let named = self.named.take();
                let start = self.join_case(named.is_some(), line)?;
                let index = named.unwrap_or(self.values.iter().flatten().count());
                let value = literal.into_value(&self.signature.parameters[index]);
                self.values[index] = Some(value.with_context(|| message!(at_line, line))?);
                if self.values.iter().all(Option::is_some) {
                    let values = Vec::from_iter(self.values.iter_mut().filter_map(Option::take));
                    (self.visit)(&values, start)?;
                    (self.open_case, self.count) = (None, self.count + 1);
                }
            }
        }
        Ok(())
    }

    /// Adds to the open case, or opens one. Gives the line where the case starts.
    fn join_case(&mut self, has_names: bool, line: usize) -> Result<usize> {
        let case = *self.open_case.get_or_insert(OpenCase { line, has_names });
        ensure!(
            case.has_names == has_names,
            message!(named_and_unnamed, line)
        );
        Ok(case.line)
    }

    /// A case is handed over as soon as it is whole, so one that is still open is incomplete.
    pub(super) fn close(&self) -> Result<()> {
        let Some(case) = self.open_case else {
            return Ok(());
        };
        let missing = self.named.or(self.values.iter().position(Option::is_none));
        let parameter = &self.signature.parameters[missing.unwrap_or(0)];
        let (line, name) = (case.line, parameter.name);
        bail!(match parameter.kind {
            Type::Text => message!(case_lacks_a_string, line, name),
            _ => message!(case_lacks_a_value, line, name),
        })
    }
}
