//! Is a wrong table to blame? Only if the solution passes with the right table in its place.

use anyhow::Result;

use crate::cause::roles::table::{Filled, SuspectTable, Table, TableEntry};
use crate::cause::roles::table_form::TableForm;
use crate::protocol::Input;
use crate::record::recorder::Patch;
use crate::record::sample::{Run, STEPS_ALLOWED, Sample};

/// Each trial of a right table is a process.
const MAX_FORMS_TRIED: usize = 2;
const MAX_INPUTS_TRIED: usize = 2;

/// A failing run, and the first wrong entry of a table in it.
pub(crate) struct Cure<'a> {
    pub(crate) run: &'a Run<'a>,
    pub(crate) table: Table<'a>,
    pub(crate) form: TableForm,
    pub(crate) filled: Filled,
    pub(crate) entry: TableEntry,
}

/// At most one for each table.
pub(crate) async fn cures<'a>(
    sample: &'a Sample<'a>,
    tables: &[SuspectTable<'a>],
) -> Result<Vec<Cure<'a>>> {
    let mut cures = Vec::new();
    for (table, forms) in tables {
        let trials = forms.iter().take(MAX_FORMS_TRIED).flat_map(|&form| {
            let failing = sample.suspects().filter(|run| run.fails());
            let wrong = failing.filter_map(move |run| first_wrong_entry(run, *table, form));
            wrong.take(MAX_INPUTS_TRIED)
        });
        for trial in trials {
            if trial.works(sample).await? {
                cures.push(trial);
                break;
            }
        }
    }
    Ok(cures)
}

fn first_wrong_entry<'a>(run: &'a Run<'a>, table: Table<'a>, form: TableForm) -> Option<Cure<'a>> {
    table.filled(&run.execution).into_iter().find_map(|filled| {
        let entry = filled.compare(form).find(|entry| !entry.is_right())?;
        Some(Cure {
            run,
            table,
            form,
            filled,
            entry,
        })
    })
}

impl<'a> Cure<'a> {
    /// Whether it passes this run, and all the runs that it passed, once its table is overwritten.
    async fn works(&self, sample: &Sample<'a>) -> Result<bool> {
        let runs = || [self.run].into_iter().chain(&sample.passing);
        let patch = |filled: Filled| Patch {
            site: self.table.site,
            first_index: self.form.first_index,
            entries: filled.right_entries(self.form),
        };
        let tables = runs().flat_map(|run| self.table.filled(&run.execution));
        let patches: Vec<_> = tables.map(patch).collect();
        let inputs: Vec<_> = runs()
            .map(|run| Input::of(&run.case).allowing(STEPS_ALLOWED))
            .collect();
        let executions = sample.recorder.record(&inputs, &patches).await?;
        let complete = executions.iter().filter(|execution| execution.is_complete);
        Ok(complete.count() == inputs.len())
    }
}
