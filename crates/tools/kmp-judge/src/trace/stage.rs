//! What a step of the learner's code shows: the text, the pattern under it, and their table.

use std::ops::Range;

use kmp_code::analysis::{Role, Variables};
use kmp_code::instrument::{Probe, sequence_name};
use kmp_code::{Node, Part};
use kmp_messages::message;
use kmp_trace::{Code, Comparison, Phase, Scene, Step, Strip};
use kmp_values::Value;

use crate::cause::roles::cursor::Cursor;
use crate::cause::roles::scan::{self, Scan};
use crate::record::datum::Datum;
use crate::record::execution::Execution;
use crate::record::sample::Run;

/// A number with more characters than this is left unset memory, or a hash. It would spread the columns.
const WIDEST_ENTRY: usize = 4;

pub(super) struct Stage<'a> {
    run: &'a Run<'a>,
    code: Code,
    scans: Vec<(&'a Cursor<'a>, Scan)>,
    variables: Variables<'a>,
}

impl<'a> Stage<'a> {
    pub(super) fn new(run: &'a Run<'a>, code: Code, cursors: &'a [Cursor<'a>]) -> Self {
        let scans = cursors.iter().flat_map(|cursor| {
            cursor
                .scans(&run.execution)
                .into_iter()
                .flatten()
                .map(move |scan| (cursor, scan))
        });
        Self {
            run,
            code,
            scans: scans.collect(),
            variables: Variables::of(run.execution.events[0].node().file()),
        }
    }

    /// The picture at the end of these moments, and the names that it shows.
    pub(super) fn show(&self, moments: &Range<usize>) -> (Scene, Step, Vec<&'a str>) {
        let now = moments.end - 1;
        let mut scene = Scene {
            phase: Phase::Search,
            text: Strip::new("", [' '; 0]),
            pattern: None,
            tables: Vec::new(),
            tables_follow_text: true,
            rows: Vec::new(),
            code: self.code.clone(),
        };
        let (mut step, mut shown) = (
            Step {
                filled: usize::MAX,
                ..Step::default()
            },
            Vec::new(),
        );
        match self
            .scans
            .iter()
            .find(|(_, scan)| scan.moments.contains(&now))
        {
            Some((cursor, scan)) => {
                shown.extend(self.align(cursor, scan, moments, &mut scene, &mut step))
            }
            None => shown.extend(self.first_string(now, &mut scene)),
        }
        if let Some((name, entries)) = self.table(now, &shown) {
            let width = scene.pattern.as_ref().unwrap_or(&scene.text).symbols.len();
            let cell = |entry: &Option<i64>| {
                entry
                    .map(|entry| entry.to_string())
                    .filter(|cell| cell.len() <= WIDEST_ENTRY)
                    .unwrap_or("?".into())
            };
            // A table may have one entry more than its string, or two, but a buffer has many more.
            scene.rows.push((
                name.into(),
                entries.iter().take(width + 2).map(cell).collect(),
            ));
            self.mark_entries(name, moments, &mut step);
            shown.push(name);
        }
        (scene, step, shown)
    }

    fn first_string(&self, now: usize, scene: &mut Scene) -> Option<&'a str> {
        let first = self
            .run
            .input
            .first()
            .filter(|first| matches!(first, Value::Text(_) | Value::List(_)))?;
        let variables = self.run.execution.variables(now);
        let is_an_input = |value: &Datum| {
            value.value().is_some_and(|value| {
                value.kind() == first.kind() && self.run.input.contains(&value)
            })
        };
        let (name, value) = variables
            .into_iter()
            .find(|(_, value)| is_an_input(value))?;
        scene.text = Strip::new(name.to_string(), value.symbols()?);
        Some(name)
    }

    /// Lays the pattern where the cursor puts it.
    fn align(
        &self,
        cursor: &Cursor<'a>,
        scan: &Scan,
        moments: &Range<usize>,
        scene: &mut Scene,
        step: &mut Step,
    ) -> Vec<&'a str> {
        let (execution, now) = (&self.run.execution, moments.end - 1);
        let (text_name, pattern_name) = (
            cursor.text_name().map(Node::text),
            cursor.pattern_name().map_or("", Node::text),
        );
        let whole = text_name
            .and_then(|name| execution.value(name, now)?.symbols())
            .zip(scan.origin);
        let mut shown = Vec::from_iter(text_name.filter(|_| whole.is_some()));
        let (text, origin) = whole.unwrap_or((scan.text.clone(), 0));
        scene.text = Strip::new(
            shown
                .first()
                .map_or(message!(lane_read), ToString::to_string),
            text,
        );

        let Some((position, pattern_index, is_compared)) = place(cursor, scan, execution, moments)
        else {
            return shown;
        };
        let (column, text) = (origin + position, &scene.text.symbols);
        let Some(pattern_index) = usize::try_from(pattern_index)
            .ok()
            .filter(|&index| index <= column && index <= scan.pattern.len())
        else {
            return shown;
        };
        (step.shift, step.matched) = (column - pattern_index, pattern_index);
        let pair = text
            .get(column)
            .zip(scan.pattern.get(pattern_index))
            .filter(|_| is_compared);
        step.compared = pair.map(|(one, other)| Comparison {
            text: column,
            pattern: pattern_index,
            equal: one == other,
        });
        scene.pattern = Some(Strip::new(
            pattern_name.to_string(),
            scan.pattern.iter().copied(),
        ));
        scene.tables_follow_text = text_name == Some(pattern_name);
        shown.push(pattern_name);
        shown
    }

    /// The list of integers that is indexed, and was logged last.
    fn table(&self, now: usize, shown: &[&str]) -> Option<(&'a str, Vec<Option<i64>>)> {
        let execution = &self.run.execution;
        let is_a_table = |name: &str| {
            let mut subscripts = execution.events[0]
                .node()
                .file()
                .root()
                .descendants()
                .filter_map(sequence_name);
            subscripts.any(|own| {
                own.text() == name
                    && self
                        .variables
                        .role(own)
                        .is_none_or(|role| role == Role::Table)
            })
        };
        let lists = execution
            .variables(now)
            .into_iter()
            .filter(|(name, _)| !shown.contains(name));
        let tables = lists.filter_map(|(name, value)| {
            Some((
                name,
                value
                    .entries()
                    .filter(|entries| entries.iter().any(Option::is_some))?,
            ))
        });
        tables
            .filter(|(name, _)| is_a_table(name))
            .max_by_key(|(name, _)| {
                execution
                    .history(name, now)
                    .next_back()
                    .map(|(moment, _)| moment)
            })
    }

    fn mark_entries(&self, table: &str, moments: &Range<usize>, step: &mut Step) {
        for (_, event) in self
            .run
            .execution
            .during(moments.clone())
            .filter(|(_, event)| event.is(Probe::Index))
        {
            let index = event
                .datum()
                .and_then(Datum::integer)
                .and_then(|index| usize::try_from(index).ok());
            match event.node().owner(Part::Target) {
                _ if sequence_name(event.node()).is_none_or(|name| name.text() != table) => {}
                Some(_) => step.written = index,
                None => step.consulted = index,
            }
        }
    }
}

/// The position in the text and the index in the pattern that stand together, and whether they
/// were compared in these moments. Between comparisons, the pattern stays where it was until the
/// cursor falls back.
fn place<'a>(
    cursor: &Cursor<'a>,
    scan: &Scan,
    execution: &Execution<'a>,
    moments: &Range<usize>,
) -> Option<(usize, i64, bool)> {
    let &scan::Comparison {
        moment,
        position,
        pattern_index,
    } = scan
        .comparisons
        .iter()
        .rfind(|compared| compared.moment < moments.end)?;
    if moments.contains(&moment) {
        return Some((position, pattern_index, true));
    }
    let was_equal = usize::try_from(pattern_index)
        .ok()
        .and_then(|index| scan.pattern.get(index))
        == scan.text.get(position);
    let value = |moment: usize| execution.value(cursor.name, moment)?.integer();
    let moved = match execution.last_write(cursor.name, moments.end - 1)? {
        (written, _) if written < moment => i64::from(was_equal),
        _ => value(moments.end - 1)? - value(moment)?,
    };
    Some((
        position + usize::from(was_equal || moved > 0),
        pattern_index + moved,
        false,
    ))
}
