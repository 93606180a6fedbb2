//! What a solution did on one input: its events, its calls, and each variable at each moment.
//!
//! A moment is the index of an event.

use std::collections::BTreeMap;
use std::iter::successors;
use std::ops::Range;
use std::rc::Rc;

use kmp_code::instrument::{Probe, Site};
use kmp_code::{Kind, Node, Part};

use super::datum::Datum;

pub(crate) struct Event<'a> {
    pub(crate) site: Site<'a>,
    /// The index of the call that it happened in.
    pub(crate) call: usize,
    pub(crate) value: Option<Rc<Datum>>,
}

impl<'a> Event<'a> {
    pub(crate) fn is(&self, probe: Probe) -> bool {
        self.site.probe == probe
    }

    pub(crate) fn node(&self) -> Node<'a> {
        self.site.node
    }

    pub(crate) fn line(&self) -> usize {
        self.site.node.line()
    }

    pub(crate) fn datum(&self) -> Option<&Datum> {
        self.value.as_deref()
    }
}

pub(crate) struct Call<'a> {
    pub(crate) function: Node<'a>,
    pub(crate) caller: Option<usize>,
    pub(crate) moments: Range<usize>,
    /// `None` if it was not logged.
    pub(crate) result: Option<Rc<Datum>>,
}

/// A variable: the call that owns it, if it is local, and its name.
type Variable<'a> = (Option<usize>, &'a str);

#[derive(Default)]
pub(crate) struct Execution<'a> {
    pub(crate) events: Vec<Event<'a>>,
    /// In the order in which they began.
    pub(crate) calls: Vec<Call<'a>>,
    /// Whether it came to an answer, and to the one that the judge told it to expect, right or wrong.
    pub(crate) is_complete: bool,
    /// The moments at which each variable was logged.
    history: BTreeMap<Variable<'a>, Vec<usize>>,
    current_call: Option<usize>,
}

/// Replaying a log.
impl<'a> Execution<'a> {
    pub(super) fn push(&mut self, site: Site<'a>, mut value: Option<Rc<Datum>>) {
        let (moment, call) = (self.events.len(), self.call_for(site));
        if site.offset != 0 {
            let stepped = value.and_then(|old| old.integer()?.checked_add(site.offset));
            value = Some(Rc::new(stepped.map_or(Datum::Unknown, Datum::Integer)));
        }
        match site.probe {
            Probe::Write | Probe::Read | Probe::Fill => {
                let owner = site.owner.and_then(|owner| self.nearest_call_of(owner));
                let moments = self.history.entry((owner, site.node.text())).or_default();
                let earlier = moments
                    .last()
                    .and_then(|&last| self.events[last].value.as_ref());
                value = value.map(|value| merged(earlier, value, site.probe));
                moments.push(moment);
            }
            Probe::Return => {
                self.calls[call].result.clone_from(&value);
                self.current_call = self.calls[call].caller;
            }
            _ => {}
        }
        // A caller's range catches up as its callee returns, so that this takes constant time.
        let returns_to = self.calls[call]
            .caller
            .filter(|_| site.probe == Probe::Return);
        for running in [call].into_iter().chain(returns_to) {
            self.calls[running].moments.end = moment + 1;
        }
        self.events.push(Event { site, call, value });
    }

    /// A call may end unseen, by an exception say. The next statement of its caller shows that.
    fn call_for(&mut self, site: Site<'a>) -> usize {
        let moment = self.events.len();
        let running = self
            .nearest_call_of(site.function)
            .filter(|_| site.probe != Probe::Enter);
        let call = running.unwrap_or_else(|| {
            self.calls.push(Call {
                function: site.function,
                caller: self.current_call,
                moments: moment..moment,
                result: None,
            });
            self.calls.len() - 1
        });
        if matches!(
            site.probe,
            Probe::Enter | Probe::Statement | Probe::Iteration
        ) {
            self.current_call = Some(call);
        }
        call
    }

    fn nearest_call_of(&self, function: Node) -> Option<usize> {
        self.stack(self.current_call)
            .find(|&call| self.calls[call].function == function)
    }
}

/// A pointer is logged one entry at a time.
fn merged(earlier: Option<&Rc<Datum>>, logged: Rc<Datum>, probe: Probe) -> Rc<Datum> {
    match (earlier, earlier.map(|earlier| &**earlier), &*logged) {
        (_, Some(Datum::Entries(known)), Datum::Entries(new)) => {
            let entry =
                |index: usize| [new, known].iter().find_map(|entries| *entries.get(index)?);
            Rc::new(Datum::Entries(
                (0..known.len().max(new.len())).map(entry).collect(),
            ))
        }
        (Some(earlier), Some(Datum::Entries(_)), Datum::Unknown) if probe != Probe::Write => {
            Rc::clone(earlier)
        }
        _ => logged,
    }
}

/// Questions.
impl<'a> Execution<'a> {
    /// This call, and then its callers.
    pub(crate) fn stack(&self, call: Option<usize>) -> impl Iterator<Item = usize> {
        successors(call, |&call| self.calls[call].caller)
    }

    /// The events in this range, with their moments.
    pub(crate) fn during(
        &self,
        moments: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = (usize, &Event<'a>)> {
        moments.map(|moment| (moment, &self.events[moment]))
    }

    pub(crate) fn all(&self, probe: Probe) -> impl DoubleEndedIterator<Item = (usize, &Event<'a>)> {
        self.during(0..self.events.len())
            .filter(move |(_, event)| event.is(probe))
    }

    pub(crate) fn calls_of(&self, function: Node<'a>) -> impl Iterator<Item = &Call<'a>> {
        let calls = self.calls.iter();
        calls.filter(move |call| call.function == function)
    }

    /// Whether no call of the same function is around it.
    pub(crate) fn is_outermost(&self, call: &Call) -> bool {
        let mut callers = self.stack(call.caller);
        callers.all(|outer| self.calls[outer].function != call.function)
    }

    pub(crate) fn last_moment(&self) -> usize {
        self.events.len().saturating_sub(1)
    }

    /// The owners of the variables that code can name at this moment, from the inside out.
    fn owners(&self, moment: usize) -> impl Iterator<Item = Option<usize>> {
        let call = self.events[moment].call;
        let inner = self.calls[call].function;
        let is_nested = inner.enclosing(Kind::Function).is_some();
        let callers = self.stack(self.calls[call].caller.filter(|_| is_nested));
        let around = callers.filter(move |&outer| {
            self.calls[outer].function != inner && self.calls[outer].function.contains(inner)
        });
        [call].into_iter().chain(around).map(Some).chain([None])
    }

    /// The events that logged this variable, up to and with this moment.
    pub(crate) fn history(
        &self,
        name: &'a str,
        moment: usize,
    ) -> impl DoubleEndedIterator<Item = (usize, &Event<'a>)> {
        let all = self
            .owners(moment)
            .find_map(|owner| self.history.get(&(owner, name)))
            .map_or(&[][..], Vec::as_slice);
        let so_far = &all[..all.partition_point(|&logged| logged <= moment)];
        so_far.iter().map(|&logged| (logged, &self.events[logged]))
    }

    pub(crate) fn value(&self, name: &'a str, moment: usize) -> Option<&Datum> {
        self.history(name, moment).next_back()?.1.datum()
    }

    /// What a loop's header writes is logged in each iteration, so it counts only as a change.
    pub(crate) fn last_write(&self, name: &'a str, moment: usize) -> Option<(usize, &Event<'a>)> {
        let mut history = self.history(name, moment).rev().peekable();
        while let Some((written, event)) = history.next() {
            let is_in_a_header = event
                .node()
                .statement()
                .is_some_and(|statement| statement.core().is(Kind::Loop));
            let is_unchanged = history
                .peek()
                .is_some_and(|(_, earlier)| earlier.value == event.value);
            if event.is(Probe::Write) && !(is_in_a_header && is_unchanged) {
                return Some((written, event));
            }
        }
        None
    }

    /// The variables in scope that have a known value, from the innermost scope out. Each
    /// scope's are in the order in which they got their first.
    pub(crate) fn variables(&self, moment: usize) -> Vec<(&'a str, &Datum)> {
        let mut names = Vec::new();
        for owner in self.owners(moment) {
            let own = self
                .history
                .range((owner, "")..)
                .take_while(|((other, _), _)| *other == owner);
            let mut own = Vec::from_iter(own.map(|(&(_, name), moments)| (moments[0], name)));
            own.retain(|(_, name)| !names.contains(name));
            own.sort_unstable();
            names.extend(own.into_iter().map(|(_, name)| name));
        }
        let values = names
            .into_iter()
            .filter_map(|name| Some((name, self.value(name, moment)?)));
        values
            .filter(|(_, value)| **value != Datum::Unknown)
            .collect()
    }

    /// A function that ends with no value gives null. `None` if the result was not logged.
    pub(crate) fn result<'b>(&'b self, call: &'b Call) -> Option<&'b Datum> {
        let last = &self.events[call.moments.end - 1];
        let gives_nothing = last.is(Probe::Return)
            && last.site.function == call.function
            && last.node().part(Part::Value).is_none();
        call.result
            .as_deref()
            .or(gives_nothing.then_some(&Datum::Null))
    }

    /// Whether the `if` or the loop whose header ran up to this moment went on into its body. `None`
    /// if it raised an exception, or the log ends there.
    pub(crate) fn enters_body(&self, control: Node, moment: usize) -> Option<bool> {
        let Some((_, next)) = self.next_step(moment) else {
            return self.is_complete.then_some(false);
        };
        let is_in_a_handler = |outer: Node| {
            let tried = outer.children().find(|child| child.is(Kind::Block));
            outer.first_token().text() == "try"
                && outer.contains(next.node())
                && tried
                    .is_some_and(|tried| tried.contains(control) && !tried.contains(next.node()))
        };
        let is_inside = control.part(Part::Body)?.contains(next.node())
            || (next.is(Probe::Iteration) && next.node() == control);
        (!control.ancestors().any(is_in_a_handler)).then_some(is_inside)
    }

    pub(crate) fn arguments(&self, call: &Call) -> Vec<&Datum> {
        let opening =
            self.during(call.moments.start + 1..call.moments.end.max(call.moments.start + 1));
        let parameters = opening.take_while(|(_, event)| event.is(Probe::Write));
        parameters.filter_map(|(_, event)| event.datum()).collect()
    }

    /// The statement that is running at this moment, and the moment at which it began.
    pub(crate) fn statement_at(&self, moment: usize) -> Option<(usize, &Event<'a>)> {
        let call = self.events[moment].call;
        let earlier = self.during(self.calls[call].moments.start..moment + 1);
        earlier
            .rev()
            .find(|(_, event)| event.call == call && event.is(Probe::Statement))
    }

    /// The statement or the iteration that the same call begins next.
    pub(crate) fn next_step(&self, moment: usize) -> Option<(usize, &Event<'a>)> {
        let call = self.events[moment].call;
        let mut later = self.during(moment + 1..self.calls[call].moments.end);
        later.find(|(_, event)| {
            event.call == call && (event.is(Probe::Statement) || event.is(Probe::Iteration))
        })
    }

    /// Each time that a statement ran: the moments from its start to that of whatever came next.
    pub(crate) fn runs_of(&self, statement: Node) -> Vec<Range<usize>> {
        let starts = self
            .all(Probe::Statement)
            .filter(|(_, event)| event.node() == statement);
        let range = |(start, first): (usize, &Event)| {
            let end = self.calls[first.call].moments.end;
            let is_next = |event: &Event| {
                event.call == first.call
                    && event.is(Probe::Statement)
                    && (event.node() == statement || !statement.contains(event.node()))
            };
            start
                ..self
                    .during(start + 1..end)
                    .find(|(_, event)| is_next(event))
                    .map_or(end, |(next, _)| next)
        };
        starts.map(range).collect()
    }
}
