//! Looks for the formula that a solution should end with. It builds small expressions from the
//! values in scope, puts each in the place of one of the solution's, and keeps those that give the
//! right answer in every recorded run. They are only guesses, until the search for a repair has
//! judged them.

use std::cell::LazyCell;

use kmp_code::analysis::Variables;
use kmp_code::instrument::{Probe, header};
use kmp_code::mutate::{Mutation, Priority};
use kmp_code::{Kind, Node, Part};
use kmp_messages::id;
use kmp_values::Value;

use crate::record::datum::Datum;
use crate::record::evaluate::{Scope, on_integers};
use crate::record::sample::{Run, Sample};

/// A formula is in one of this many last statements.
const LAST_STATEMENTS: usize = 4;
const MAX_TERMS: usize = 8;
/// Of those that hold wherever they must, the simplest are tried in pairs.
const MAX_TESTS: usize = 100;
const MAX_FORMULAS: usize = 12;

/// An expression's text, and its value in each run.
#[derive(Clone)]
struct Term {
    text: String,
    values: Vec<Option<Datum>>,
}

/// The last statements of the function that is judged, and when each run comes to them.
struct Ending<'a, 'b> {
    statements: &'b [Node<'a>],
    runs: Vec<(&'b Run<'a>, usize)>,
}

/// The shortest first.
pub(super) fn guesses(sample: &Sample) -> Vec<Mutation> {
    let body = sample.recorder.entry.part(Part::Body);
    let statements = body.map_or(Vec::new(), Node::statements);
    let starts = statements.len().saturating_sub(LAST_STATEMENTS)..statements.len();
    let endings = starts.filter_map(|start| Ending::of(sample, &statements[start..]));
    let mut found = Vec::from_iter(endings.flat_map(|ending| ending.replacements()));
    found.sort_by_key(|(_, text)| text.len());
    let mutation =
        |(old, text)| Mutation::replacing(Priority::VeryCommon, id::bug_formula, old, text);
    found.into_iter().take(MAX_FORMULAS).map(mutation).collect()
}

impl<'a, 'b> Ending<'a, 'b> {
    /// `None` unless every failing run comes to it, and working it out gives each run's own answer.
    fn of(sample: &'b Sample<'a>, statements: &'b [Node<'a>]) -> Option<Self> {
        let mut runs = Vec::new();
        for run in sample.all().filter(|run| run.execution.is_complete) {
            let mut reached = run.execution.all(Probe::Statement);
            match reached.rfind(|(_, event)| event.node() == statements[0]) {
                Some((moment, _)) => runs.push((run, moment)),
                None if run.fails() => return None,
                None => {}
            }
        }
        let ending = Self { statements, runs };
        let is_faithful =
            |index: usize| ending.answer(index, None).as_ref() == ending.runs[index].0.answer();
        (!ending.runs.is_empty() && (0..ending.runs.len()).all(is_faithful)).then_some(ending)
    }

    fn scope(&self, index: usize) -> Scope<'a, 'b> {
        let (run, moment) = self.runs[index];
        Scope::at(&run.execution, moment)
    }

    fn answer(&self, index: usize, supposed: Option<(Node<'a>, Datum)>) -> Option<Value> {
        let mut scope = self.scope(index);
        scope.supposed = supposed;
        let result = execute(self.statements, &mut scope)??;
        match self.runs[index].0.case.expected {
            Value::Boolean(_) => result.truth().map(Value::Boolean),
            _ => result.value(),
        }
    }

    fn is_right(&self, index: usize, old: Node<'a>, value: Datum) -> bool {
        self.answer(index, Some((old, value))).as_ref() == Some(&self.runs[index].0.case.expected)
    }

    /// Each expression of the first statement that could be replaced, with what.
    fn replacements(&self) -> Vec<(Node<'a>, String)> {
        let (terms, mut found) = (self.terms(), Vec::new());
        let sums = [terms.clone(), combined(&terms, &["-", "+"], &terms)].concat();
        let tests = LazyCell::new(|| self.tests(&terms, &sums));
        let expressions = self.statements[0].descendants();
        for old in expressions.filter(|node| node.is_named() && node.owner(Part::Target).is_none())
        {
            match (0..self.runs.len()).find_map(|index| self.scope(index).value(old)) {
                Some(Datum::Integer(_)) => {
                    let fits = |sum: &&Term| {
                        let mut values = sum.values.iter().cloned().enumerate();
                        values.all(|(index, value)| {
                            self.is_right(index, old, value.unwrap_or(Datum::Unknown))
                        })
                    };
                    let is_an_operand = old.parent().is_some_and(|outer| outer.is(Kind::Binary));
                    let text = |sum: &Term| {
                        if is_an_operand {
                            as_operand(sum)
                        } else {
                            sum.text.clone()
                        }
                    };
                    found.extend(sums.iter().find(fits).map(|sum| (old, text(sum))));
                }
                Some(Datum::Boolean(_)) if !old.parent().is_some_and(Node::is_connective) => {
                    found.extend(self.conditions(old, &tests).map(|text| (old, text)));
                }
                _ => {}
            }
        }
        found
    }

    /// The integers that the function names, and that can be worked out here. No two are alike.
    fn terms(&self) -> Vec<Term> {
        let first = self.statements[0];
        let variables = Variables::of(first.file());
        let is_in_sight = |name: Node| {
            let variable = variables.named_by(name);
            variable.is_none_or(|variable| variable.scope_at(first.start()).is_some())
        };
        let function = first.enclosing(Kind::Function).unwrap_or(first);
        let nodes = first.descendants().chain(function.descendants().rev());
        let operands =
            nodes.filter(|node| node.is_name() || node.is_any(&[Kind::Length, Kind::Subscript]));
        let mut terms = Vec::<Term>::new();
        for node in operands.filter(|node| node.descendants().all(is_in_sight)) {
            let values = (0..self.runs.len())
                .map(|index| self.scope(index).integer(node).map(Datum::Integer));
            let values = Vec::from_iter(values);
            if values.iter().all(Option::is_some) && terms.iter().all(|term| term.values != values)
            {
                terms.push(Term {
                    text: node.text().into(),
                    values,
                });
            }
        }
        terms.truncate(MAX_TERMS);
        terms
    }

    /// Comparisons of the terms, and whether one divides another.
    fn tests(&self, terms: &[Term], sums: &[Term]) -> Vec<Term> {
        let zero = [Term {
            text: "0".into(),
            values: vec![Some(Datum::Integer(0)); self.runs.len()],
        }];
        let equals = if self.statements[0].file().mentions("===") {
            "==="
        } else {
            "=="
        };
        [
            combined(terms, &[">", equals], &[&zero, terms].concat()),
            combined(&combined(terms, &["%"], sums), &[equals], &zero),
        ]
        .concat()
    }

    /// The first test, or else the first two together, that can stand for `old`.
    fn conditions(&self, old: Node<'a>, tests: &[Term]) -> Option<String> {
        let runs = 0..self.runs.len();
        let will_do = |truth: bool| {
            Vec::from_iter(
                runs.clone()
                    .map(|index| self.is_right(index, old, Datum::Boolean(truth))),
            )
        };
        let (if_false, if_true) = (will_do(false), will_do(true));
        let truth = |test: &Term, index: usize| test.values[index].as_ref().and_then(Datum::truth);
        let holds_where_it_must = |test: &&Term| {
            runs.clone()
                .all(|index| if_false[index] || truth(test, index) == Some(true))
        };
        let is_ever_false =
            |test: &&Term| runs.clone().any(|index| truth(test, index) == Some(false));
        let tests = Vec::from_iter(
            tests
                .iter()
                .filter(holds_where_it_must)
                .filter(is_ever_false)
                .take(MAX_TESTS),
        );
        let fits = |together: &Vec<&Term>| {
            runs.clone().all(|index| {
                let mut truths = together.iter().map(|test| truth(test, index));
                match truths.find(|truth| *truth != Some(true)) {
                    None => if_true[index],
                    Some(truth) => truth.is_some() && if_false[index],
                }
            })
        };
        let singles = tests.iter().map(|&test| vec![test]);
        let pairs = tests
            .iter()
            .flat_map(|&first| tests.iter().map(move |&second| vec![first, second]));
        let texts = singles
            .chain(pairs)
            .find(fits)?
            .into_iter()
            .map(|test| test.text.as_str());
        Some(Vec::from_iter(texts).join(&format!(" {} ", old.file().config().templates.and)))
    }
}

/// Each on the left with each other on the right.
fn combined(lefts: &[Term], operators: &[&str], rights: &[Term]) -> Vec<Term> {
    let mut all = Vec::new();
    for (operator, left) in operators
        .iter()
        .flat_map(|operator| lefts.iter().map(move |left| (operator, left)))
    {
        for right in rights.iter().filter(|right| right.text != left.text) {
            let value = |(a, b): (&Option<Datum>, &Option<Datum>)| {
                on_integers(
                    a.as_ref()?.integer()?,
                    operator,
                    b.as_ref()?.integer()?,
                    true,
                )
            };
            all.push(Term {
                text: format!("{} {operator} {}", left.text, as_operand(right)),
                values: left.values.iter().zip(&right.values).map(value).collect(),
            });
        }
    }
    all
}

fn as_operand(term: &Term) -> String {
    let mut depth = 0;
    let has_a_bare_space = term.text.chars().any(|symbol| {
        depth += i32::from("([".contains(symbol)) - i32::from(")]".contains(symbol));
        symbol == ' ' && depth == 0
    });
    match has_a_bare_space {
        true => format!("({})", term.text),
        false => term.text.clone(),
    }
}

/// What these statements return, if they do. `None` if that cannot be worked out.
fn execute<'a>(statements: &[Node<'a>], scope: &mut Scope<'a, '_>) -> Option<Option<Datum>> {
    for &statement in statements {
        let core = statement.core();
        let result = if core.is(Kind::Return) {
            Some(scope.value(core.part(Part::Value)?)?)
        } else if core.is(Kind::If) {
            execute(&branch_taken(core, scope)?, scope)?
        } else if statement.is(Kind::Tail) {
            Some(scope.value(statement)?)
        } else if core.is(Kind::Print) {
            None
        } else {
            assign(statement, scope)?;
            None
        };
        if result.is_some() {
            return Some(result);
        }
    }
    Some(None)
}

fn branch_taken<'a>(test: Node<'a>, scope: &Scope<'a, '_>) -> Option<Vec<Node<'a>>> {
    if scope.truth(test.part(Part::Condition)?)? {
        return Some(test.part(Part::Body)?.statements());
    }
    for other in test.parts(Part::Alternative) {
        let statements = match other.is(Kind::If) {
            true => branch_taken(other, scope)?,
            false => other.statements(),
        };
        if !statements.is_empty() {
            return Some(statements);
        }
    }
    Some(Vec::new())
}

/// `None` unless the statement only gives variables new values.
fn assign<'a>(statement: Node<'a>, scope: &mut Scope<'a, '_>) -> Option<()> {
    let writes = header(statement).filter(|node| node.is_any(&[Kind::Binding, Kind::Assignment]));
    let writes = Vec::from_iter(writes);
    let is_plain =
        |write: &Node| !write.is(Kind::Loop) && matches!(write.operator(), "" | "=" | ":=");
    if statement.core().is(Kind::Loop) || writes.is_empty() || !writes.iter().all(is_plain) {
        return None;
    }
    for write in writes {
        let assigned = |(name, value): (Node<'a>, Option<Node<'a>>)| {
            name.is_name()
                .then_some((name.text(), scope.value(value?)?))
        };
        let values: Vec<_> = write
            .assignments()
            .into_iter()
            .map(assigned)
            .collect::<Option<_>>()?;
        scope.assigned.extend(values);
    }
    Some(())
}
