//! Walks the code in the order of its text, so that insertions at one place nest as they should.

mod around_expressions;
mod around_statements;

use super::names::{self, Declared, written_by, written_in_header};
use super::probes::Probes;
use super::site::{Detail, Instrumentation, Probe, function_of, has_statements};
use crate::analysis::Variables;
use crate::syntax::{Kind, Node, Part, SourceFile};
use crate::transform::TextEdit;
use crate::transform::statements::{after_body, after_statement, before_body};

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

    fn visit_children(&mut self, node: Node<'a>) {
        node.children().for_each(|child| self.visit(child));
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
