//! Builds a solution with probes, and reads their log.

use std::collections::HashMap;
use std::rc::Rc;

use anyhow::Result;
use kmp_code::Node;
use kmp_code::instrument::{Detail, Site, instrument};
use kmp_values::text;

use super::datum::Datum;
use super::execution::Execution;
use crate::compile::builder::{Build, Builder};
use crate::compile::context::{BuildProfile, Unit};
use crate::compile::diagnostics::locations;
use crate::run::batch;
use crate::run::protocol::{Input, Reply};

/// Each build after the first leaves out the probes that the compiler refused.
const MOST_BUILDS: usize = 4;

pub(crate) struct Recorder<'a> {
    pub(crate) entry: Node<'a>,
    pub(crate) sites: Vec<Site<'a>>,
    /// The lines that lack some of their probes.
    refused: Vec<usize>,
    build: Build,
}

/// Entries to write into a table, the next time that its site is reached.
pub(crate) struct Patch<'a> {
    pub(crate) site: Site<'a>,
    pub(crate) first_index: usize,
    pub(crate) entries: Vec<i64>,
}

impl<'a> Recorder<'a> {
    /// `None` if the solution cannot be instrumented.
    pub(crate) fn build(
        builder: &Builder,
        entry: Node<'a>,
        detail: Detail,
    ) -> Result<Option<Self>> {
        let mut refused = Vec::new();
        for _ in 0..MOST_BUILDS {
            let Some(instrumentation) = instrument(entry, detail, &builder.prefix, &refused) else {
                break;
            };
            let unit = Unit {
                file: entry.file(),
                instrumentation: instrumentation.edits,
            };
            let build = builder.build(&[unit], BuildProfile::Probes)?;
            let Err(errors) = &build.program else {
                return Ok(Some(Self {
                    entry,
                    sites: instrumentation.sites,
                    refused,
                    build,
                }));
            };
            let mut blamed = Vec::from_iter(locations(errors).iter().map(|location| location.line));
            blamed.sort_unstable();
            blamed.dedup();
            if blamed.is_empty() {
                break;
            }
            refused.extend(blamed);
        }
        Ok(None)
    }

    /// Whether this code has all of its probes.
    pub(crate) fn sees_all_of(&self, code: Node) -> bool {
        !self
            .refused
            .iter()
            .any(|line| (code.line()..=code.last_line()).contains(line))
    }

    /// One execution for each case, up to and with the first that is not complete.
    pub(crate) fn record(&self, cases: &[Input], patches: &[Patch]) -> Result<Vec<Execution<'a>>> {
        let Ok(program) = &self.build.program else {
            return Ok(Vec::new());
        };
        let line = |patch: &Patch| {
            let site = self
                .sites
                .iter()
                .position(|site| *site == patch.site)
                .unwrap_or_default();
            let place = [site as i64, patch.first_index as i64];
            text::join(place.iter().chain(&patch.entries), " ") + "\n"
        };
        let log = batch::log(program, cases, patches.iter().map(line).collect())?;
        Ok(self.replay(&log, cases))
    }

    fn replay(&self, log: &str, cases: &[Input]) -> Vec<Execution<'a>> {
        let (mut executions, mut current) = (Vec::new(), Execution::default());
        // Most values are logged many times over.
        let mut values = HashMap::new();
        for reply in Reply::parse_all(log) {
            let Some(case) = cases.get(executions.len()) else {
                break;
            };
            match reply {
                Reply::Answer { value, .. } if case.accepts(&value) => {
                    current.is_complete = true;
                    executions.push(std::mem::take(&mut current));
                }
                Reply::Probe { site, json } if site < self.sites.len() => {
                    let value = json.map(|json| {
                        let known = values.entry(json);
                        Rc::clone(known.or_insert_with(|| Rc::new(Datum::parse(json))))
                    });
                    current.push(self.sites[site], value);
                }
                _ => {}
            }
        }
        executions.push(current);
        executions.truncate(cases.len());
        executions
    }
}
