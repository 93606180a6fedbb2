//! The first wrong entry of a table. It is blamed only if the solution passes with the right table.

use anyhow::Result;
use kmp_code::Node;
use kmp_code::instrument::{Operand, Probe, Site, character_comparisons, sequence_name};
use kmp_messages::{id, message};
use kmp_trace::{Symbol, quote};
use kmp_values::text;

use super::convention::Convention;
use super::evidence::Agreement;
use super::finding::{CauseKind, Findings};
use crate::protocol::Input;
use crate::record::datum::Datum;
use crate::record::execution::Execution;
use crate::record::recorder::Patch;
use crate::record::sample::{Run, STEPS_ALLOWED, Sample};

/// Less than this share of right entries, and it is no such table. The cure is the real evidence.
const MIN_FIT: f64 = 0.3;
/// Each trial of a right table is a process.
const MAX_CONVENTIONS_TRIED: usize = 2;
const MAX_INPUTS_TRIED: usize = 2;
/// Of the strings that one loop makes tables for.
const MAX_NAMED: usize = 2;

/// A variable that a loop fills, and the string that it may be the table of.
#[derive(Clone, Copy)]
struct Table<'a> {
    site: Site<'a>,
    outer_loop: Node<'a>,
    pattern: &'a str,
}

/// A table as its loop left it.
struct Filled {
    moment: usize,
    pattern: Vec<Symbol>,
    entries: Vec<Option<i64>>,
}

pub(super) async fn examine<'a>(sample: &'a Sample<'a>, findings: &mut Findings<'a>) -> Result<()> {
    for table in Table::all(sample) {
        let filled = Vec::from_iter(sample.all().flat_map(|run| table.filled(&run.execution)));
        let fit = |convention| {
            Agreement::of(
                filled
                    .iter()
                    .flat_map(|one| one.compare(convention))
                    .map(|(_, own, right)| own == right),
            )
        };
        let is_told_apart = |convention: &Convention| {
            filled
                .iter()
                .flat_map(|one| one.compare(*convention))
                .any(|(_, own, right)| own == right && !convention.is_trivial(right))
        };
        let mut fits = Vec::from_iter(
            Convention::all()
                .into_iter()
                .filter(is_told_apart)
                .map(|convention| (convention, fit(convention))),
        );
        fits.sort_by(|(_, a), (_, b)| b.share().total_cmp(&a.share()));
        match fits.first() {
            Some(&(convention, fit)) if fit.is_perfect() => {
                table.mark_correct(sample, convention, findings)
            }
            _ => {
                let likely = fits
                    .iter()
                    .filter(|(_, fit)| fit.reaches(MIN_FIT))
                    .take(MAX_CONVENTIONS_TRIED);
                for &(convention, _) in likely {
                    if table.blame(sample, convention, findings).await? {
                        break;
                    }
                }
            }
        }
    }
    Ok(())
}

impl Filled {
    /// Each known entry that the convention settles: its index, its value and the right one.
    fn compare(&self, convention: Convention) -> impl Iterator<Item = (usize, i64, i64)> {
        let right = (convention.first_index..).zip(convention.entries(&self.pattern));
        right.filter_map(|(index, right)| Some((index, (*self.entries.get(index)?)?, right)))
    }

    fn right_entries(&self, convention: Convention) -> Vec<i64> {
        let mut entries = convention.entries(&self.pattern);
        entries.truncate(self.entries.len().saturating_sub(convention.first_index));
        entries
    }
}

impl<'a> Table<'a> {
    fn all(sample: &Sample<'a>) -> Vec<Self> {
        let mut tables = Vec::<Self>::new();
        for &site in sample
            .recorder
            .sites
            .iter()
            .filter(|site| site.probe == Probe::Fill)
        {
            let Some(outer_loop) = site.node.enclosing_loops().last() else {
                continue;
            };
            for operand in character_comparisons(outer_loop)
                .into_iter()
                .flat_map(|comparison| comparison.operands)
            {
                let Operand::Element(subscript) = operand else {
                    continue;
                };
                let is_new = |pattern: &&str| {
                    *pattern != site.node.text()
                        && !tables
                            .iter()
                            .any(|table| table.site == site && table.pattern == *pattern)
                };
                tables.extend(sequence_name(subscript).map(Node::text).filter(is_new).map(
                    |pattern| Self {
                        site,
                        outer_loop,
                        pattern,
                    },
                ));
            }
        }
        tables
    }

    fn name(self) -> &'a str {
        self.site.node.text()
    }

    fn filled(self, execution: &Execution<'a>) -> Vec<Filled> {
        let fills = execution
            .all(Probe::Fill)
            .filter(|(_, event)| event.site == self.site);
        let filled = fills.map(|(moment, event)| Filled {
            moment,
            pattern: execution
                .value(self.pattern, moment)
                .and_then(Datum::symbols)
                .unwrap_or_default(),
            entries: event.datum().and_then(Datum::entries).unwrap_or_default(),
        });
        filled.collect()
    }

    fn mark_correct(
        self,
        sample: &Sample<'a>,
        convention: Convention,
        findings: &mut Findings<'a>,
    ) {
        let filled = Vec::from_iter(
            sample
                .subject
                .iter()
                .flat_map(|run| self.filled(&run.execution)),
        );
        // A table that stops short has no wrong entry, and is still wrong.
        if filled.is_empty()
            || filled
                .iter()
                .any(|one| one.entries.len() < one.pattern.len())
        {
            return;
        }
        let mut patterns = Vec::from_iter(
            filled
                .iter()
                .map(|one| quote(convention.unpadded(&one.pattern))),
        );
        patterns.dedup();
        let patterns = text::list(patterns.iter().take(MAX_NAMED), id::list_and);
        let sentence = match convention.first_index {
            0 => message!(table_is_right, name = self.name(), patterns),
            first => message!(table_is_right_from, first, name = self.name(), patterns),
        };
        findings.mark_correct(self.outer_loop, sentence);
    }

    /// Whether it was blamed.
    async fn blame(
        self,
        sample: &'a Sample<'a>,
        convention: Convention,
        findings: &mut Findings<'a>,
    ) -> Result<bool> {
        let first_wrong = |run: &'a Run<'a>| {
            let wrong = |one: Filled| {
                let entry = one
                    .compare(convention)
                    .find(|(_, own, right)| own != right)?;
                Some((run, one, entry))
            };
            self.filled(&run.execution).into_iter().find_map(wrong)
        };
        for (run, filled, (index, own, right)) in sample
            .suspects()
            .filter(|run| run.fails())
            .filter_map(first_wrong)
            .take(MAX_INPUTS_TRIED)
        {
            if self
                .passes_with_the_right_table(sample, run, convention)
                .await?
            {
                let written = self.last_write(&run.execution, filled.moment, index);
                let line = written.map_or(self.outer_loop.line(), |moment| {
                    run.execution.events[moment].line()
                });
                let origin = match written {
                    Some(_) => message!(entry_was_written, line),
                    None => message!(entry_was_not_written, line),
                };
                let pattern = quote(convention.unpadded(&filled.pattern));
                let text = message!(
                    cause_wrong_entry,
                    pattern,
                    name = self.name(),
                    index,
                    own,
                    right,
                    origin
                );
                findings.blame(
                    run,
                    written.unwrap_or(filled.moment),
                    CauseKind::Table,
                    line,
                    text,
                );
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether it passes this run, and all the runs that it passed, once its table is overwritten.
    async fn passes_with_the_right_table(
        self,
        sample: &Sample<'a>,
        run: &Run<'a>,
        convention: Convention,
    ) -> Result<bool> {
        let runs = Vec::from_iter([run].into_iter().chain(&sample.passing));
        let patch = |one: Filled| Patch {
            site: self.site,
            first_index: convention.first_index,
            entries: one.right_entries(convention),
        };
        let patches = Vec::from_iter(
            runs.iter()
                .flat_map(|run| self.filled(&run.execution))
                .map(patch),
        );
        let cases = Vec::from_iter(runs.iter().map(|run| Input {
            line: &run.case.line,
            expected: Some(&run.case.expected),
            steps_allowed: STEPS_ALLOWED,
        }));
        let executions = sample.recorder.record(&cases, &patches).await?;
        Ok(executions.len() == cases.len()
            && executions.iter().all(|execution| execution.is_complete))
    }

    /// When the loop last wrote this entry, before the moment at which it ended.
    fn last_write(self, execution: &Execution<'a>, end: usize, index: usize) -> Option<usize> {
        let began = execution
            .runs_of(self.outer_loop.statement()?)
            .into_iter()
            .find(|moments| moments.contains(&end))?
            .start;
        let history = Vec::from_iter(execution.history(self.name(), end));
        let entry = |moment: usize| {
            execution.events[moment]
                .datum()?
                .entries()?
                .get(index)
                .copied()?
        };
        let is_its_index = |moment: usize| {
            let target = execution.events[moment].node();
            let mut earlier = execution
                .during(began..moment)
                .rev()
                .filter(|(_, event)| event.is(Probe::Index));
            earlier
                .find(|(_, event)| sequence_name(event.node()) == Some(target))
                .is_some_and(|(_, event)| event.datum() == Some(&Datum::Integer(index as i64)))
        };
        let writes = history
            .windows(2)
            .filter(|pair| pair[1].0 > began && pair[1].1.is(Probe::Write));
        writes
            .rev()
            .find(|pair| entry(pair[0].0) != entry(pair[1].0) || is_its_index(pair[1].0))
            .map(|pair| pair[1].0)
    }
}
