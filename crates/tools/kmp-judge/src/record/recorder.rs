//! Builds a solution with probes, and reads their log.

use std::collections::HashMap;
use std::rc::Rc;

use anyhow::Result;
use kmp_code::Node;
use kmp_code::instrument::{Detail, Probe, Site, instrument};
use kmp_values::text;

use super::datum::Datum;
use super::execution::Execution;
use crate::compile::builder::Builder;
use crate::diagnostics::locations;
use crate::host::Program;
use crate::protocol::{Input, Reply};
use crate::run::batch;
use crate::sources::{BuildProfile, Unit};

/// Each build after the first leaves out the probes that the compiler refused.
const MAX_BUILDS: usize = 4;

pub(crate) struct Recorder<'a> {
    pub(crate) entry: Node<'a>,
    pub(crate) sites: Vec<Site<'a>>,
    /// The lines that lack some of their probes.
    refused: Vec<usize>,
    program: Box<dyn Program>,
}

/// Entries to write into a table, the next time that its site is reached.
pub(crate) struct Patch<'a> {
    pub(crate) site: Site<'a>,
    pub(crate) first_index: usize,
    pub(crate) entries: Vec<i64>,
}

impl<'a> Recorder<'a> {
    /// `None` if the solution cannot be instrumented.
    pub(crate) async fn build(
        builder: &Builder<'_>,
        entry: Node<'a>,
        detail: Detail,
    ) -> Result<Option<Self>> {
        let mut refused = Vec::new();
        for _ in 0..MAX_BUILDS {
            let Some(instrumentation) = instrument(entry, detail, &builder.prefix, &refused) else {
                break;
            };
            let unit = Unit::new(entry.file().clone(), instrumentation.edits);
            let errors = match builder
                .build(vec![unit], BuildProfile::Probes)
                .await?
                .program
            {
                Ok(program) => {
                    let sites = instrumentation.sites;
                    return Ok(Some(Self {
                        entry,
                        sites,
                        refused,
                        program,
                    }));
                }
                Err(errors) => locations(&errors),
            };
            let mut blamed: Vec<_> = errors.iter().map(|error| error.line).collect();
            blamed.sort_unstable();
            blamed.dedup();
            if blamed.is_empty() {
                break;
            }
            refused.extend(blamed);
        }
        Ok(None)
    }

    pub(crate) fn sites_of(&self, probe: Probe) -> impl Iterator<Item = Site<'a>> {
        let sites = self.sites.iter().copied();
        sites.filter(move |site| site.probe == probe)
    }

    /// Whether this code has all of its probes.
    pub(crate) fn sees_all_of(&self, code: Node) -> bool {
        !self
            .refused
            .iter()
            .any(|line| (code.line()..=code.last_line()).contains(line))
    }

    /// One execution for each case, up to and with the first that is not complete.
    pub(crate) async fn record(
        &self,
        cases: &[Input<'_>],
        patches: &[Patch<'_>],
    ) -> Result<Vec<Execution<'a>>> {
        let line = |patch: &Patch| {
            let site = self
                .sites
                .iter()
                .position(|site| *site == patch.site)
                .unwrap_or_default();
            let place = [site as i64, patch.first_index as i64];
            text::join(place.iter().chain(&patch.entries), " ") + "\n"
        };
        let log = batch::log(&*self.program, cases, patches.iter().map(line).collect()).await?;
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
