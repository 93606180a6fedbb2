//! The probes that stand before and after a statement.

use super::{Instrumenter, Place, joined, returned_expression};
use crate::instrument::names::{
    self, character_comparisons, header, sequence_name, written_in_header,
};
use crate::instrument::site::{Probe, has_statements};
use crate::syntax::{Kind, Node, Part};
use crate::transform::statements::{after_statement, before_statement};

impl<'a> Instrumenter<'a, '_> {
    /// Puts probes before and after a statement of a function. Any other node is only looked into.
    pub(super) fn visit_statement(&mut self, node: Node<'a>) {
        let runs = node.is_statement()
            && !node.is(Kind::Block)
            && node
                .ancestors()
                .find(|outer| outer.is_any(&[Kind::Function, Kind::Class]))
                .is_some_and(has_statements);
        if !runs {
            return self.visit_expression(node);
        }
        let before = self.probes_before(node);
        if !before.is_empty() {
            self.edits
                .push(before_statement(node, &joined(node, before)));
        }
        self.visit_expression(node);
        let after = self.probes_after(node);
        if !after.is_empty() {
            self.edits.push(after_statement(node, &joined(node, after)));
        }
    }

    fn probes_before(&mut self, statement: Node<'a>) -> Vec<String> {
        let (core, place) = (statement.core(), Place::before(statement));
        let mut probes = Vec::from_iter(self.probes.mark(Probe::Statement, statement, place.line));
        if core.is(Kind::Loop) && !core.is_in_a_loop() {
            probes.extend(
                self.see_all(
                    Probe::Read,
                    core.descendants()
                        .filter(|node| !is_a_row(*node))
                        .filter_map(sequence_name),
                    place,
                ),
            );
        }
        if core.is(Kind::Return) && returned_expression(core).is_none() {
            probes.extend(self.probes.mark(Probe::Return, core, place.line));
        }
        probes
    }

    fn probes_after(&mut self, statement: Node<'a>) -> Vec<String> {
        let (core, place) = (statement.core(), Place::after(statement));
        if core.is(Kind::Loop) {
            return self.probes_after_a_loop(core, place);
        }
        if core.is(Kind::If) && !core.has_else() && !statement.is(Kind::Tail) {
            // An entry that the condition wrote has been logged only if that was true.
            let tables = written_in_header(core).into_iter();
            let tables = tables.filter(|name| name.owner(Part::Object).is_some());
            return self.see_all(Probe::Read, tables, place);
        }
        let is_a_value =
            statement.is(Kind::Tail) && !core.is_any(&[Kind::Assignment, Kind::Append]);
        if is_a_value || core.is_any(&[Kind::If, Kind::Return, Kind::Jump, Kind::Function]) {
            return Vec::new();
        }
        let written = written_in_header(statement);
        // A call may change its receiver, and one whose result is not used may change what it is given.
        let is_a_procedure = core.is(Kind::Call) && !core.is(Kind::Print);
        let moves_values = self.probes.templates.moves_values;
        let may_change = |name: &Node| match is_a_procedure {
            true => !moves_values || name.owner(Part::Argument).is_none(),
            false => !moves_values && is_a_receiver(*name),
        };
        let changed = Vec::from_iter(
            header(statement)
                .filter(may_change)
                .filter(|name| written.iter().all(|own| own.text() != name.text())),
        );
        [
            self.see_all(Probe::Write, written, place),
            self.see_all(Probe::Read, changed, place),
        ]
        .concat()
    }

    fn probes_after_a_loop(&mut self, node: Node<'a>, place: Place) -> Vec<String> {
        let may_end = node.part(Part::Iterable).is_some()
            || node
                .part(Part::Condition)
                .is_some_and(|condition| condition.text() != "true");
        let is_declared_before =
            |name: &Node<'a>| names::declaration(&self.variables, *name, node.start()).is_some();
        let written = Vec::from_iter(
            written_in_header(node)
                .into_iter()
                .filter(is_declared_before)
                .filter(|_| may_end && !node.is(Kind::Binding)),
        );
        let builds_a_table =
            may_end && !node.is_in_a_loop() && !character_comparisons(node).is_empty();
        let filled = Vec::from_iter(
            names::filled_by(node)
                .into_iter()
                .filter(is_declared_before)
                .filter(|_| builds_a_table),
        );
        let place = Place {
            byte: node.start(),
            ..place
        };
        [
            self.see_all(Probe::Write, written, place),
            self.see_all(Probe::Fill, filled, place),
        ]
        .concat()
    }
}

/// As `grid[i]` is in `grid[i][j]`.
fn is_a_row(subscript: Node) -> bool {
    subscript
        .owner(Part::Object)
        .is_some_and(|outer| outer.is(Kind::Subscript) && !outer.is(Kind::Call))
}

/// As `rest` is in `rest.pop()`.
fn is_a_receiver(name: Node) -> bool {
    let call = name
        .owner(Part::Object)
        .map(|outer| outer.owner(Part::Callee).unwrap_or(outer));
    call.is_some_and(|call| call.is(Kind::Call) && !call.is_any(&[Kind::Subscript, Kind::Length]))
}
