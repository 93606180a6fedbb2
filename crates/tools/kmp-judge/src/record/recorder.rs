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
use crate::run::batch::{self, BatchCase};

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
    pub(crate) fn record(
        &self,
        cases: &[BatchCase],
        patches: &[Patch],
    ) -> Result<Vec<Execution<'a>>> {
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
        let log = batch::log(program, cases, &String::from_iter(patches.iter().map(line)))?;
        let mut executions = self.replay(&log);
        executions.truncate(cases.len());
        Ok(executions)
    }

    fn replay(&self, log: &str) -> Vec<Execution<'a>> {
        let (mut executions, mut current) = (Vec::new(), Execution::default());
        let mut values = HashMap::new();
        for line in log.split_inclusive('\n') {
            // The driver's own marks come before an event, on the same line.
            let (marks, event) = line.split_once('@').unwrap_or((line, ""));
            for _ in marks.matches('.') {
                current.is_complete = true;
                executions.push(std::mem::take(&mut current));
            }
            let Some(event) = event.strip_suffix('\n') else {
                continue;
            };
            let (site, logged) = event
                .split_once(' ')
                .map_or((event, None), |(site, logged)| (site, Some(logged)));
            if let Some(&site) = site
                .parse()
                .ok()
                .and_then(|site: usize| self.sites.get(site))
            {
                let value = logged.map(|logged| {
                    Rc::clone(
                        values
                            .entry(logged)
                            .or_insert_with(|| Rc::new(Datum::parse(logged))),
                    )
                });
                current.push(site, value);
            }
        }
        executions.push(current);
        executions
    }
}
