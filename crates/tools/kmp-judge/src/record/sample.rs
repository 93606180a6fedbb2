//! The executions that a cause is inferred from: the one to explain, and short ones that pass and fail.

use std::collections::{BTreeMap, VecDeque};

use anyhow::Result;
use futures_lite::future::try_zip;
use kmp_problems::{Case, Fact, Problem, Scale};
use kmp_values::Value;

use super::execution::Execution;
use super::recorder::Recorder;
use crate::host::Program;
use crate::protocol::Input;
use crate::run::test_suite::TestSuite;
use crate::verdict::Verdict;

/// A run that is not complete ends its process. After this many, the rest of the cases are left.
const MAX_PROCESSES: usize = 3;
const PASSING_RUNS: usize = 48;
const FAILING_RUNS: usize = 12;
/// There is about one case with no witness for this many with one.
const NEGATIVE_SHARE_DIVISOR: usize = 2;
/// Statements that one input may take.
pub(crate) const STEPS_ALLOWED: usize = 20_000;

pub(crate) struct Run<'a> {
    pub(crate) case: Case,
    pub(crate) input: Vec<Value>,
    /// What the solution got without probes.
    pub(crate) verdict: Verdict,
    pub(crate) execution: Execution<'a>,
}

pub(crate) struct Sample<'a> {
    pub(crate) problem: &'static Problem,
    pub(crate) recorder: &'a Recorder<'a>,
    /// The case to explain. `None` if it is too long, or behaves in another way with probes.
    pub(crate) subject: Option<Run<'a>>,
    /// Other wrong answers, shortest first.
    pub(crate) failing: Vec<Run<'a>>,
    pub(crate) passing: Vec<Run<'a>>,
    /// Whether a cause may be told on one of those, where the subject shows none.
    pub(crate) allows_other_inputs: bool,
}

impl<'a> Sample<'a> {
    pub(crate) fn of_one(
        problem: &'static Problem,
        recorder: &'a Recorder<'a>,
        run: Run<'a>,
    ) -> Self {
        Self {
            subject: Some(run),
            ..Self::empty(problem, recorder)
        }
    }

    fn empty(problem: &'static Problem, recorder: &'a Recorder<'a>) -> Self {
        Self {
            problem,
            recorder,
            subject: None,
            failing: Vec::new(),
            passing: Vec::new(),
            allows_other_inputs: true,
        }
    }

    pub(crate) async fn record(
        suite: TestSuite<'_>,
        program: &dyn Program,
        recorder: &'a Recorder<'a>,
        subject: (&Case, &Verdict),
    ) -> Result<Self> {
        let mut sample = Self::empty(suite.problem, recorder);
        let (run, answered) =
            try_zip(sample.run_of_the_subject(subject), suite.classify(program)).await?;
        sample.subject = run;
        let chosen = choose(
            suite.problem,
            answered
                .iter()
                .filter(|(case, _)| case.line != subject.0.line),
        );
        let mut waiting = &chosen[..];
        for _ in 0..MAX_PROCESSES {
            if waiting.is_empty() {
                break;
            }
            let runs = sample.runs_of(waiting).await?;
            waiting = &waiting[runs.len().max(1)..];
            for run in runs.into_iter().filter(|run| run.execution.is_complete) {
                if run.fails() {
                    sample.failing.push(run);
                } else {
                    sample.passing.push(run);
                }
            }
        }
        sample.failing.sort_by_key(|run| run.case.line.len());
        Ok(sample)
    }

    async fn run_of_the_subject(&self, subject: (&Case, &Verdict)) -> Result<Option<Run<'a>>> {
        if subject.0.scale() >= Scale::Huge {
            return Ok(None);
        }
        let behaves_as_without_probes = |run: &Run| {
            run.execution.is_complete == run.answer().is_some() && !run.execution.events.is_empty()
        };
        let mut runs = self.runs_of(&[subject]).await?;
        Ok(runs.pop().filter(behaves_as_without_probes))
    }

    /// As far as the first that does not come to the answer which it has without probes.
    pub(crate) async fn runs_of(&self, cases: &[(&Case, &Verdict)]) -> Result<Vec<Run<'a>>> {
        let inputs = cases
            .iter()
            .map(|&(case, verdict)| Input::new(&case.line, answer(case, verdict)));
        let inputs: Vec<_> = inputs.map(|input| input.allowing(STEPS_ALLOWED)).collect();
        let recorded = self
            .recorder
            .record(&inputs, &[])
            .await?
            .into_iter()
            .zip(cases);
        let runs = recorded
            .map(|(execution, &(case, verdict))| Run::new(self.problem, case, verdict, execution));
        Ok(runs.collect())
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &Run<'a>> {
        self.subject
            .iter()
            .chain(&self.failing)
            .chain(&self.passing)
    }

    /// The runs that a cause may be told on, the subject first.
    pub(crate) fn suspects(&self) -> impl Iterator<Item = &Run<'a>> {
        self.subject
            .iter()
            .chain(self.failing.iter().filter(|_| self.allows_other_inputs))
    }

    /// The passing runs in which there was something to find.
    pub(crate) fn passing_with_witnesses(&self) -> impl Iterator<Item = (&Run<'a>, Vec<Fact>)> {
        self.passing
            .iter()
            .filter_map(|run| self.with_witnesses(run))
    }

    /// What there was to find, if the run's answer says that it was missed.
    pub(crate) fn missed(&self, run: &Run<'a>) -> Option<Vec<Fact>> {
        let (expected, actual) = (&run.case.expected, run.verdict.wrong_answer()?);
        let is_a_miss = self.problem.specification.is_a_miss;
        if actual.kind() != expected.kind() || !is_a_miss(&run.input, expected, actual) {
            return None;
        }
        Some(self.with_witnesses(run)?.1)
    }

    fn with_witnesses<'b>(&self, run: &'b Run<'a>) -> Option<(&'b Run<'a>, Vec<Fact>)> {
        let witnesses = (self.problem.specification.witnesses)(&run.input, &run.case.expected);
        (!witnesses.is_empty()).then_some((run, witnesses))
    }
}

impl<'a> Run<'a> {
    pub(crate) fn new(
        problem: &Problem,
        case: &Case,
        verdict: &Verdict,
        execution: Execution<'a>,
    ) -> Self {
        Self {
            case: case.clone(),
            input: case.input(&problem.signature),
            verdict: verdict.clone(),
            execution,
        }
    }

    pub(crate) fn fails(&self) -> bool {
        self.verdict != Verdict::Accepted
    }

    pub(crate) fn answer(&self) -> Option<&Value> {
        answer(&self.case, &self.verdict)
    }
}

fn answer<'a>(case: &'a Case, verdict: &'a Verdict) -> Option<&'a Value> {
    verdict
        .wrong_answer()
        .or((*verdict == Verdict::Accepted).then_some(&case.expected))
}

/// Failing cases are spread among the passing ones, since the log may be cut short.
fn choose<'a>(
    problem: &Problem,
    answered: impl Iterator<Item = &'a (&'a Case, Verdict)>,
) -> Vec<(&'a Case, &'a Verdict)> {
    let (passing, failing): (Vec<_>, Vec<_>) = answered
        .map(|(case, verdict)| (*case, verdict))
        .partition(|(_, verdict)| **verdict == Verdict::Accepted);
    let mut failing = VecDeque::from(varied(problem, failing, FAILING_RUNS));
    let mut chosen = Vec::new();
    for group in varied(problem, passing, PASSING_RUNS).chunks(PASSING_RUNS / FAILING_RUNS) {
        chosen.extend(failing.pop_front().iter().chain(group));
    }
    chosen.extend(failing);
    chosen
}

/// Takes from each right answer and witness in turn, and of each the shortest and then others of all lengths.
fn varied<'a>(
    problem: &Problem,
    cases: Vec<(&'a Case, &'a Verdict)>,
    most: usize,
) -> Vec<(&'a Case, &'a Verdict)> {
    let mut by_answer = BTreeMap::<_, Vec<_>>::new();
    for case in cases {
        let witnesses =
            (problem.specification.witnesses)(&case.0.input(&problem.signature), &case.0.expected);
        let witness = witnesses.first().map(|witness| kind_of(&witness.values[0]));
        by_answer
            .entry((kind_of(&case.0.expected), witness))
            .or_default()
            .push(case);
    }
    let kinds = by_answer
        .keys()
        .filter(|(_, witness)| witness.is_some())
        .count()
        .max(1);
    let share = most.div_ceil(by_answer.len().max(1));
    let spread = by_answer.into_iter().flat_map(|((_, witness), alike)| {
        // Inputs with nothing to find are all of one kind, and as telling as the rest.
        let weight = if witness.is_none() {
            kinds.div_ceil(NEGATIVE_SHARE_DIVISOR)
        } else {
            1
        };
        let stride = (alike.len() / (share * weight)).max(1);
        alike
            .into_iter()
            .step_by(stride)
            .enumerate()
            .map(move |(rank, case)| (rank / weight, case))
    });
    let mut ranked = Vec::from_iter(spread);
    ranked.sort_by_key(|&(rank, _)| rank);
    ranked
        .into_iter()
        .take(most)
        .map(|(_, case)| case)
        .collect()
}

/// Strings, lists and trees go by their size. All that are large are one kind, since short cases serve best.
fn kind_of(value: &Value) -> i64 {
    const LARGE: i64 = 7;
    let number = match value {
        Value::Boolean(flag) => i64::from(*flag),
        Value::Integer(number) => *number,
        other => other.size() as i64,
    };
    number.min(LARGE)
}
