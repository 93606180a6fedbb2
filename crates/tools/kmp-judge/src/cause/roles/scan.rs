//! Replays one run of a cursor's loop: which characters it read, and what it compared each with.

use std::ops::Range;

use kmp_code::instrument::{Operand, Probe, sequence_name};
use kmp_code::{Kind, Node, Part};
use kmp_trace::Symbol;

use super::cursor::Cursor;
use crate::record::execution::Execution;

/// One run of a cursor's loop.
pub(crate) struct Scan {
    pub(crate) moments: Range<usize>,
    /// With its padding.
    pub(crate) pattern: Vec<Symbol>,
    /// What was read, from the first character that was compared.
    pub(crate) text: Vec<Symbol>,
    /// The indices of `text` in its sequence, if they simply count up from here.
    pub(crate) origin: Option<usize>,
    pub(crate) comparisons: Vec<Comparison>,
    /// When the loop had run out of text, and the pattern's index that the cursor then stood for.
    pub(super) end: Option<(usize, i64)>,
}

#[derive(Clone, Copy)]
pub(crate) struct Comparison {
    pub(crate) moment: usize,
    /// An index of [`Scan::text`].
    pub(crate) position: usize,
    pub(crate) pattern_index: i64,
}

impl<'a> Cursor<'a> {
    /// `None` if the loop goes back in its text, or compares what was not logged.
    pub(crate) fn scans(&self, execution: &Execution<'a>) -> Option<Vec<Scan>> {
        let runs = execution.runs_of(self.outer_loop.statement()?).into_iter();
        let scans = runs
            .map(|moments| Scan::replay(self, execution, moments))
            .collect::<Option<Vec<_>>>()?;
        Some(
            scans
                .into_iter()
                .filter(|scan| !scan.comparisons.is_empty())
                .collect(),
        )
    }
}

impl Scan {
    fn replay<'a>(
        cursor: &Cursor<'a>,
        execution: &Execution<'a>,
        moments: Range<usize>,
    ) -> Option<Self> {
        let call = execution.events[moments.start].call;
        let mut replay = Replay {
            cursor,
            execution,
            reader: Reader::default(),
            indices: Vec::new(),
            offset: 0,
            scan: Self {
                moments: moments.clone(),
                pattern: Vec::new(),
                text: Vec::new(),
                origin: None,
                comparisons: Vec::new(),
                end: None,
            },
        };
        let mut has_left_early = !execution.is_complete && moments.end == execution.events.len();
        for (moment, event) in execution
            .during(moments.clone())
            .filter(|(_, event)| event.call == call)
        {
            match event.site.probe {
                Probe::Statement => {
                    has_left_early |= event.node().core().is(Kind::Return)
                        || event.node().first_token().text() == "break"
                }
                Probe::Write if cursor.is_read_by_variable(event.node()) => replay
                    .reader
                    .take(*event.datum()?.symbols()?.first()?, &mut replay.scan),
                Probe::Index => replay.subscript(
                    event.node(),
                    event.datum()?.integer().unwrap_or(-1),
                    moment,
                )?,
                _ => {}
            }
        }
        let last = moments.end - 1;
        let value = execution
            .value(cursor.name, last)
            .and_then(|value| value.integer());
        let end = value
            .filter(|_| !has_left_early && replay.reader.has_read_all)
            .map(|value| (last, value + replay.offset));
        Some(Self { end, ..replay.scan })
    }
}

struct Replay<'a, 'b> {
    cursor: &'b Cursor<'a>,
    execution: &'b Execution<'a>,
    scan: Scan,
    reader: Reader,
    /// Each subscript so far, with its index.
    indices: Vec<(Node<'a>, i64)>,
    /// The pattern's index less the cursor: 1 for `pattern[j + 1]`.
    offset: i64,
}

impl<'a> Replay<'a, '_> {
    fn subscript(&mut self, subscript: Node<'a>, index: i64, moment: usize) -> Option<()> {
        self.indices.push((subscript, index));
        let Self {
            cursor,
            execution,
            scan,
            reader,
            indices,
            offset,
        } = self;
        let Some(&(text, pattern)) = cursor
            .comparisons
            .iter()
            .find(|&&(text, pattern)| subscript == later_subscript(text, pattern))
        else {
            return Some(());
        };
        let index_of = |subscript: Node| {
            indices
                .iter()
                .rfind(|(node, _)| *node == subscript)
                .map(|&(_, index)| index)
        };
        if let Some(subscript) = cursor.text_subscript(text) {
            reader.move_to(subscript, index_of(subscript)?, execution, moment, scan)?;
        }
        let pattern_index = index_of(pattern)?;
        if scan.pattern.is_empty() {
            scan.pattern = execution
                .value(sequence_name(pattern)?.text(), moment)?
                .symbols()?;
            *offset = pattern_index - execution.value(cursor.name, moment)?.integer()?;
        }
        if !reader.is_past_the_end {
            scan.comparisons.push(Comparison {
                moment,
                position: scan.text.len().checked_sub(1)?,
                pattern_index,
            });
        }
        Some(())
    }
}

/// Once its index is logged, both sides of the comparison are known.
fn later_subscript<'a>(text: Operand<'a>, pattern: Node<'a>) -> Node<'a> {
    match text {
        Operand::Element(text) if text.start() > pattern.start() => text,
        _ => pattern,
    }
}

/// Follows a loop through its text, forwards or backwards.
#[derive(Default)]
struct Reader {
    index: Option<i64>,
    /// 1 or -1, once it has moved.
    direction: Option<i64>,
    has_read_all: bool,
    is_past_the_end: bool,
}

impl Reader {
    fn take(&mut self, character: Symbol, scan: &mut Scan) {
        scan.text.push(character);
        self.has_read_all = true;
    }

    /// `None` if that is a step back.
    fn move_to<'a>(
        &mut self,
        subscript: Node<'a>,
        index: i64,
        execution: &Execution<'a>,
        moment: usize,
        scan: &mut Scan,
    ) -> Option<()> {
        // `text[i % n]` reads a text that repeats.
        let expression = subscript.part(Part::Index)?.unwrapped();
        let counter = expression
            .part(Part::Left)
            .filter(|_| expression.operator() == "%");
        let index = match counter {
            Some(counter) => execution
                .value(counter.unwrapped().text(), moment)?
                .integer()?,
            None => index,
        };
        let from = self.index.replace(index);
        if from == Some(index) {
            return Some(());
        }
        let direction = from.map_or(1, |from| {
            *self.direction.get_or_insert((index - from).signum())
        });
        let distance = from.map_or(1, |from| (index - from) * direction);
        let sequence = execution
            .value(sequence_name(subscript)?.text(), moment)?
            .symbols()?;
        let size = i64::try_from(sequence.len())
            .ok()
            .filter(|&size| size > 0 && (1..=size).contains(&distance))?;
        for back in (0..distance).rev() {
            let at = index - back * direction;
            let character = usize::try_from(if counter.is_some() { at % size } else { at })
                .ok()
                .and_then(|at| sequence.get(at));
            self.is_past_the_end = character.is_none();
            scan.text.extend(character);
        }
        let first = usize::try_from(index)
            .ok()
            .filter(|_| from.is_none())
            .or(scan.origin);
        scan.origin = first.filter(|_| direction == 1 && counter.is_none());
        self.has_read_all = index == if direction == 1 { size - 1 } else { 0 };
        Some(())
    }
}
