//! The probes that wrap an expression, where no statement can stand.

use super::{Instrumenter, Place, returned_expression};
use crate::instrument::expressions::{inline_write, is_a_slice, scanned_by, written_before};
use crate::instrument::names::{self, array_name};
use crate::instrument::site::{Detail, Probe};
use crate::syntax::{Kind, Node, Part};
use crate::transform::TextEdit;
use crate::transform::edit::fill;

impl<'a> Instrumenter<'a, '_> {
    pub(super) fn visit_expression(&mut self, node: Node<'a>) {
        let around = self.probes_around(node);
        let openings = around.iter().map(|(opening, _)| opening);
        // `return(x)` needs the space.
        self.edits
            .extend(openings.map(|text| TextEdit::insert(node.start(), format!(" {text}"))));
        self.visit_children(node);
        let closings = around.iter().rev().map(|(_, closing)| closing);
        self.edits
            .extend(closings.map(|text| TextEdit::insert(node.end(), *text)));
        if node.is(Kind::ForClause) {
            self.visit_clause(node);
        }
    }

    /// What opens and what closes each, from the outside in.
    fn probes_around(&mut self, node: Node<'a>) -> Vec<(String, &'static str)> {
        let mut around = Vec::new();
        for name in written_before(node) {
            // No statement can stand here, so the probe is a test that always passes.
            let pass = self.pass_variable(name, node.start(), 0);
            let test = |pass| format!("{pass}{0})) == {0} && (", name.text());
            around.extend(pass.map(|pass| (test(pass), ")")));
        }
        let mut callers = node
            .ancestors()
            .take(2)
            .filter(|_| self.probes.detail == Detail::Work);
        let scanning = callers.find(|&outer| scanned_by(outer, &self.variables) == Some(node));
        let passed = [
            self.passed(node),
            scanning.map(|call| (Probe::Library, call)),
            is_a_slice(node).then_some((Probe::Slice, node)),
        ];
        for (probe, site) in passed.into_iter().flatten() {
            around.extend(
                self.probes
                    .pass(probe, site, node.line())
                    .map(|pass| (pass, "))")),
            );
        }
        if let Some(write) = inline_write(node) {
            let pass = self.pass_variable(write.name, node.end(), write.offset);
            around.extend(pass.map(|pass| (pass, "))")));
        }
        around
    }

    fn pass_variable(&mut self, name: Node<'a>, at: usize, offset: i64) -> Option<String> {
        let declared = names::declaration(&self.variables, name, at)?;
        self.probes.pass_variable(name, declared.function(), offset)
    }

    /// A variable of a comprehension is logged as its function's, so not if it hides one of those.
    fn visit_clause(&mut self, clause: Node<'a>) {
        let before = clause.statement().map_or(0, Node::start);
        let mut names = clause.bound_names();
        names.retain(|&name| names::declaration(&self.variables, name, before).is_none());
        let mut calls = self.see_all(Probe::Write, names, Place::after(clause));
        calls.extend(self.probes.mark(Probe::Iteration, clause, clause.line()));
        let template = clause.file().config().templates.call_in_a_clause;
        let insertion = |call: &String| TextEdit::insert(clause.end(), fill(template, &[call]));
        self.edits.extend(calls.iter().map(insertion));
    }

    /// If this expression is an index or a result: its probe, and that probe's node.
    fn passed(&self, node: Node<'a>) -> Option<(Probe, Node<'a>)> {
        if let Some(subscript) = node
            .owner(Part::Index)
            .filter(|_| !node.text().starts_with('{'))
        {
            names::declaration(&self.variables, array_name(subscript)?, node.start())?;
            return Some((Probe::Index, subscript));
        }
        let exit = node
            .owner(Part::Value)
            .filter(|owner| owner.is(Kind::Return))?;
        (returned_expression(exit) == Some(node)).then_some((Probe::Return, exit))
    }
}
