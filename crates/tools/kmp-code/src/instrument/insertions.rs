//! Walks the code in the order of its text, so that insertions at one place nest as they should.

use super::expressions::{inline_write, is_a_slice, scanned_by, written_before};
use super::names::{
    self, Declared, array_name, character_comparisons, header, sequence_name, written_by,
    written_in_header,
};
use super::probes::Probes;
use super::site::{Detail, Instrumentation, Probe, function_of, has_statements};
use crate::analysis::Variables;
use crate::syntax::{Kind, Node, Part, SourceFile};
use crate::transform::TextEdit;
use crate::transform::edit::fill;
use crate::transform::statements::{after_body, after_statement, before_body, before_statement};

pub(super) struct Instrumenter<'a, 'b> {
    variables: Variables<'a>,
    probes: Probes<'a, 'b>,
    edits: Vec<TextEdit>,
}

/// Where some probes will stand.
#[derive(Clone, Copy)]
struct Place {
    byte: usize,
    line: usize,
}

impl Place {
    fn before(node: Node) -> Self {
        Self {
            byte: node.start(),
            line: node.line(),
        }
    }

    fn after(node: Node) -> Self {
        Self {
            byte: node.end(),
            line: node.last_line(),
        }
    }
}

impl<'a, 'b> Instrumenter<'a, 'b> {
    pub(super) fn new(
        file: &'a SourceFile,
        detail: Detail,
        prefix: &'b str,
        refused: &'b [usize],
    ) -> Self {
        let templates = &file.config().templates.probes;
        Self {
            variables: Variables::of(file),
            probes: Probes {
                sites: Vec::new(),
                templates,
                detail,
                prefix,
                refused,
            },
            edits: Vec::new(),
        }
    }

    pub(super) fn finish(self) -> Instrumentation<'a> {
        Instrumentation {
            sites: self.probes.sites,
            edits: self.edits,
        }
    }

    pub(super) fn visit(&mut self, node: Node<'a>) {
        let function = node
            .owner(Part::Body)
            .filter(|&owner| has_statements(owner));
        match function {
            Some(function) => self.visit_function_body(function, node),
            None if node.is_body() => self.visit_branch(node),
            None => self.visit_statement(node),
        }
    }

    fn visit_function_body(&mut self, function: Node<'a>, body: Node<'a>) {
        let place = Place::before(body);
        let mut opening = Vec::from_iter(self.probes.mark(Probe::Enter, function, place.line));
        opening.extend(self.see_all(
            Probe::Write,
            function.parameters().flat_map(written_by),
            place,
        ));
        let is_outside = |name: &Node<'a>| {
            names::declaration(&self.variables, *name, name.end()) == Some(Declared::Outside)
        };
        let outside = Vec::from_iter(body.descendants().filter(is_outside));
        opening.extend(self.see_all(Probe::Read, outside, place));
        self.open(body, opening);

        if self.probes.templates.body_is_a_value {
            let pass = self.probes.pass(Probe::Return, function, place.line);
            self.edits.extend(
                pass.iter()
                    .map(|pass| TextEdit::insert(body.first_token().end(), format!("{pass}{{"))),
            );
            self.visit_children(body);
            self.edits
                .extend(pass.map(|_| TextEdit::insert(body.last_token().start(), "}))")));
            return;
        }
        self.visit_children(body);
        if let Some(last) = body
            .named_children()
            .last()
            .filter(|&last| may_end_without_return(function, last))
        {
            let mark = self.probes.mark(Probe::Return, function, last.last_line());
            self.edits
                .extend(mark.map(|mark| after_statement(last, &mark)));
        }
    }

    /// The body of a loop, or a branch of an `if`.
    fn visit_branch(&mut self, body: Node<'a>) {
        let place = Place::before(body);
        let mut opening = Vec::new();
        if let Some(control) = body.owner(Part::Body) {
            if control.is(Kind::Loop) {
                opening.extend(self.probes.mark(Probe::Iteration, control, place.line));
            }
            opening.extend(self.see_all(Probe::Write, written_in_header(control), place));
        }
        self.open(body, opening);
        self.visit_statement(body);
        self.edits.extend(after_body(body));
    }

    fn open(&mut self, body: Node<'a>, probes: Vec<String>) {
        if !probes.is_empty() || !body.is(Kind::Block) {
            self.edits.extend(before_body(body, &joined(body, probes)));
        }
    }

    /// Puts probes before and after a statement of a function. Any other node is only looked into.
    fn visit_statement(&mut self, node: Node<'a>) {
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

    fn visit_expression(&mut self, node: Node<'a>) {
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

    fn visit_children(&mut self, node: Node<'a>) {
        node.children().for_each(|child| self.visit(child));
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

    /// A probe for each of `names` that is a variable at this place, once.
    fn see_all(
        &mut self,
        probe: Probe,
        names: impl IntoIterator<Item = Node<'a>>,
        place: Place,
    ) -> Vec<String> {
        let (mut seen, mut probes) = (Vec::new(), Vec::new());
        for name in names {
            let is_a_callee = name.owner(Part::Callee).is_some();
            if let Some(declared) = names::declaration(&self.variables, name, place.byte)
                .filter(|_| !is_a_callee && !seen.contains(&name.text()))
            {
                seen.push(name.text());
                probes.extend(
                    self.probes
                        .see(probe, name, declared.function(), place.line),
                );
            }
        }
        probes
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

fn joined(near: Node, probes: Vec<String>) -> String {
    probes.join(if near.file().config().templates.is_indented {
        "; "
    } else {
        " "
    })
}

/// What a `return` gives, if that can be an argument. A list in braces cannot, nor can Go's several results.
fn returned_expression(exit: Node) -> Option<Node> {
    let takes_any = exit.file().config().templates.probes.is_dynamically_typed;
    let is_one_value = |value: &Node| {
        !value.text().starts_with('{')
            && (value.elements().len() == 1 || value.text().starts_with('('))
    };
    exit.part(Part::Value)
        .filter(|value| takes_any || is_one_value(value))
}

/// Some compilers refuse code that cannot be reached, so this errs towards no.
fn may_end_without_return(function: Node, last: Node) -> bool {
    let own_returns = function
        .all(Kind::Return)
        .filter(|&exit| function_of(exit) == Some(function));
    let has_a_result = own_returns
        .filter_map(|exit| exit.part(Part::Value))
        .next()
        .is_some();
    let is_dynamic = function
        .file()
        .config()
        .templates
        .probes
        .is_dynamically_typed;
    !last.core().is_any(&[Kind::Return, Kind::Jump]) && (is_dynamic || !has_a_result)
}
