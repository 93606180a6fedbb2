//! The variables that hold a prefix, `next`, `nextval` or Z table.

use kmp_code::Node;
use kmp_code::instrument::{Operand, Probe, Site, character_comparisons, sequence_name};
use kmp_messages::{id, message};
use kmp_trace::{Symbol, quote};
use kmp_values::text;

use super::agreement::{Agreement, MIN_TABLE_FIT};
use super::correct::Correct;
use super::table_form::TableForm;
use crate::record::datum::Datum;
use crate::record::execution::Execution;
use crate::record::sample::Sample;

/// Of the strings that one loop makes tables for.
const MAX_NAMED: usize = 2;

/// A variable that a loop fills, and the string that it may be the table of.
#[derive(Clone, Copy)]
pub(crate) struct Table<'a> {
    pub(crate) site: Site<'a>,
    pub(crate) outer_loop: Node<'a>,
    pattern: &'a str,
}

/// A table with some wrong entries, and the forms that it may be meant to have, likeliest first.
pub(crate) type SuspectTable<'a> = (Table<'a>, Vec<TableForm>);

/// A table as its loop left it.
pub(crate) struct Filled {
    pub(crate) moment: usize,
    pub(crate) pattern: Vec<Symbol>,
    entries: Vec<Option<i64>>,
}

#[derive(Clone, Copy)]
pub(crate) struct TableEntry {
    pub(crate) index: usize,
    pub(crate) actual: i64,
    pub(crate) right: i64,
}

pub(super) fn suspects<'a>(
    sample: &Sample<'a>,
    correct: &mut Correct<'a>,
) -> Vec<SuspectTable<'a>> {
    let mut suspects = Vec::new();
    for table in Table::all(sample) {
        let filled: Vec<_> = sample
            .all()
            .flat_map(|run| table.filled(&run.execution))
            .collect();
        let fit = |form: TableForm| {
            let entries: Vec<_> = filled.iter().flat_map(|one| one.compare(form)).collect();
            let is_telling = |entry: &TableEntry| entry.is_right() && !form.is_trivial(entry.right);
            let fit = Agreement::of(entries.iter().map(TableEntry::is_right));
            entries.iter().any(is_telling).then_some((form, fit))
        };
        let mut fits: Vec<_> = TableForm::all().into_iter().filter_map(fit).collect();
        fits.sort_by(|(_, a), (_, b)| b.share().total_cmp(&a.share()));
        fits.retain(|(_, fit)| fit.reaches(MIN_TABLE_FIT));
        match fits.first() {
            Some(&(form, fit)) if fit.is_perfect() => table.mark_correct(sample, form, correct),
            _ => suspects.push((table, fits.into_iter().map(|(form, _)| form).collect())),
        }
    }
    suspects
}

impl TableEntry {
    pub(crate) fn is_right(&self) -> bool {
        self.actual == self.right
    }
}

impl Filled {
    /// Each known entry that the form settles.
    pub(crate) fn compare(&self, form: TableForm) -> impl Iterator<Item = TableEntry> {
        let right = (form.first_index..).zip(form.entries(&self.pattern));
        right.filter_map(|(index, right)| {
            let actual = (*self.entries.get(index)?)?;
            Some(TableEntry {
                index,
                actual,
                right,
            })
        })
    }

    pub(crate) fn right_entries(&self, form: TableForm) -> Vec<i64> {
        let mut entries = form.entries(&self.pattern);
        entries.truncate(self.entries.len().saturating_sub(form.first_index));
        entries
    }
}

impl<'a> Table<'a> {
    fn all(sample: &Sample<'a>) -> Vec<Self> {
        let mut tables = Vec::<Self>::new();
        for site in sample.recorder.sites_of(Probe::Fill) {
            let Some(outer_loop) = site.node.enclosing_loops().last() else {
                continue;
            };
            let comparisons = character_comparisons(outer_loop).into_iter();
            let operands = comparisons.flat_map(|comparison| comparison.operands);
            let strings = operands.filter_map(|operand| match operand {
                Operand::Element(subscript) => Some(sequence_name(subscript)?.text()),
                Operand::Variable(_) => None,
            });
            for pattern in strings.filter(|&name| name != site.node.text()) {
                if !tables
                    .iter()
                    .any(|table| table.site == site && table.pattern == pattern)
                {
                    tables.push(Self {
                        site,
                        outer_loop,
                        pattern,
                    });
                }
            }
        }
        tables
    }

    pub(crate) fn name(self) -> &'a str {
        self.site.node.text()
    }

    pub(crate) fn filled(self, execution: &Execution<'a>) -> Vec<Filled> {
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

    fn mark_correct(self, sample: &Sample<'a>, form: TableForm, correct: &mut Correct<'a>) {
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
                .any(|one| one.entries.len() < one.pattern.len() || one.compare(form).count() == 0)
        {
            return;
        }
        let mut patterns =
            Vec::from_iter(filled.iter().map(|one| quote(form.unpadded(&one.pattern))));
        patterns.dedup();
        let patterns = text::list(patterns.iter().take(MAX_NAMED), id::list_and);
        let sentence = match form.first_index {
            0 => message!(table_is_right, name = self.name(), patterns),
            first => message!(table_is_right_from, first, name = self.name(), patterns),
        };
        correct.add(self.outer_loop, sentence);
    }
}
