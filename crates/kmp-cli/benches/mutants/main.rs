//! Tests the judge with mutants of right solutions: does it accept one that is wrong, or call one
//! linear that is not?
//!
//! A verdict on each of thousands would take hours. So those that fail a sample of the judge's own
//! cases go first. The rest are tested far harder, and each that fails then gets a real verdict.
//!
//! A file's name in `solutions` begins with its problem's number. An argument keeps only the files
//! whose names hold it.

mod batch;
mod random;

use std::cell::Cell;
use std::future::poll_fn;
use std::path::Path;
use std::pin::pin;
use std::sync::Mutex;
use std::task::Poll;
use std::time::Duration;
use std::{env, fs, thread};

use anyhow::{Context, Result, ensure};
use batch::{Batch, Test};
use kmp_code::Kind;
use kmp_code::mutate::{self, Priority};
use kmp_judge::{
    DEFAULT_TIME_LIMIT_SECONDS, Entry, Growth, Submission, VerdictKind, judge, languages,
};
use kmp_native::{NativeHost, block_on};
use kmp_problems::{Case, Clues, Problem, Scale};
use kmp_values::compact;

/// Of each solution's, evenly spread.
const MAX_MUTANTS: usize = 150;
const RAREST: Priority = Priority::Occasional;
const SAMPLED_CASES: usize = 4000;
/// A mutant is slow if it takes this many times the original's steps, and this many more for each
/// byte of the input. The second lets it lose an early return.
const SLOW_RATIO: usize = 10;
const SLOW_STEPS_PER_BYTE: usize = 100;
const WORKERS: usize = 2;

const COLUMNS: [&str; 6] = [
    "Solutions",
    "Mutants",
    "Pass the sample",
    "Then prove wrong",
    "Or slow",
    "Missed by the judge",
];
type Counts = [usize; COLUMNS.len()];

fn main() -> Result<()> {
    let wanted = env::args().skip(1).find(|word| !word.starts_with('-'));
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/mutants/solutions");
    let mut names = Vec::new();
    for entry in fs::read_dir(&folder)? {
        names.push(entry?.file_name().to_string_lossy().into_owned());
    }
    names.retain(|name| name.contains(wanted.as_deref().unwrap_or("")));
    names.sort();

    let host = NativeHost::new()?;
    let (waiting, total) = (Mutex::new(names), Mutex::new(Counts::default()));
    let work = || -> Result<()> {
        let next = || waiting.lock().expect("no worker panics").pop();
        while let Some(name) = next() {
            let counts = test(&host, &name, &fs::read_to_string(folder.join(&name))?)?;
            eprintln!("{name}: {:?}", &counts[1..]);
            let mut total = total.lock().expect("no worker panics");
            total
                .iter_mut()
                .zip(counts)
                .for_each(|(sum, count)| *sum += count);
        }
        Ok(())
    };
    thread::scope(|scope| {
        let workers = [(); WORKERS].map(|()| scope.spawn(work));
        workers
            .into_iter()
            .try_for_each(|worker| worker.join().expect("no worker panics"))
    })?;
    let total = total.into_inner()?.map(|count| count.to_string());
    println!(
        "| {} |\n|{}",
        COLUMNS.join(" | "),
        "--:|".repeat(COLUMNS.len())
    );
    println!("| {} |", total.join(" | "));
    Ok(())
}

fn test(host: &NativeHost, name: &str, source: &str) -> Result<Counts> {
    let problem = kmp_problems::find(name.split('-').next().unwrap_or(name))?;
    let original = Batch::build(host, problem, &[source.into()])?;
    let sample = with_steps(&original, sample(problem)).context(name.to_string())?;
    let random = with_steps(&original, random::cases(problem)).context(name.to_string())?;

    let mutants = mutants(problem, source)?;
    let runs = Batch::build(host, problem, &mutants)?.run(&sample)?;
    let survivors = mutants.iter().zip(runs);
    let survivors = survivors.filter(|(_, run)| run.steps.len() == sample.len());
    let survivors = Vec::from_iter(survivors.map(|(mutant, _)| mutant.clone()));

    let (mut wrong, mut slow, mut missed) = (0, 0, 0);
    let runs = Batch::build(host, problem, &survivors)?.run(&random)?;
    for (mutant, run) in survivors.iter().zip(runs) {
        let Some((case, _)) = random.get(run.steps.len()) else {
            continue;
        };
        let growth = growth_if_accepted(host, problem, mutant)?;
        let is_missed = if run.ran_out_of_steps {
            slow += 1;
            growth == Some(Growth::Linear)
        } else {
            wrong += 1;
            growth.is_some()
        };
        if is_missed {
            missed += 1;
            let input = compact::input(&problem.signature, &case.input(&problem.signature));
            let is_new = |line: &&str| !source.lines().any(|own| own == *line);
            let changed = Vec::from_iter(mutant.lines().filter(is_new));
            eprintln!("{name}: missed {changed:?}, on {input}");
        }
    }
    Ok([1, mutants.len(), survivors.len(), wrong, slow, missed])
}

/// Of the judge's own short cases.
fn sample(problem: &Problem) -> Vec<Case> {
    let mut short = problem.cases(&Clues::default(), &[]);
    short.retain(|case| case.scale() <= Scale::Short);
    let stride = (short.len() / SAMPLED_CASES) | 1;
    short.into_iter().step_by(stride).collect()
}

/// Each case, with the steps that a mutant of `original` may take on it.
fn with_steps(original: &Batch, cases: Vec<Case>) -> Result<Vec<Test>> {
    let mut tests = Vec::from_iter(cases.into_iter().map(|case| (case, u32::MAX as usize)));
    let steps = original.run(&tests)?.remove(0).steps;
    ensure!(steps.len() == tests.len(), "the solution itself is wrong");
    for ((case, allowed), steps) in tests.iter_mut().zip(steps) {
        *allowed = SLOW_RATIO * steps + SLOW_STEPS_PER_BYTE * case.line.len();
    }
    Ok(tests)
}

fn mutants(problem: &Problem, source: &str) -> Result<Vec<String>> {
    let file = languages::named("js")?.parse(source);
    let entry = file
        .all(Kind::Function)
        .find(|function| function.name() == problem.signature.method);
    let mut mutations = mutate::mutations(entry.context("a function with the problem's name")?);
    mutations.retain(|mutation| mutation.priority <= RAREST);
    let spread = mutations
        .iter()
        .step_by(mutations.len().div_ceil(MAX_MUTANTS));
    Ok(spread.map(|mutation| mutation.apply(source)).collect())
}

/// A real verdict, without waiting for a failure to be explained.
fn growth_if_accepted(
    host: &NativeHost,
    problem: &'static Problem,
    source: &str,
) -> Result<Option<Growth>> {
    let submission = Submission {
        problem,
        language: languages::named("js")?,
        source,
        own_cases: &[],
        time_limit: Duration::from_secs(DEFAULT_TIME_LIMIT_SECONDS.parse()?),
        wants_a_hint: false,
    };
    let known = Cell::new(Poll::Pending);
    let emit = |entry| match entry {
        Entry::Verdict(kind, _) if kind != VerdictKind::Accepted => known.set(Poll::Ready(None)),
        Entry::Growth { class, .. } => known.set(Poll::Ready(Some(class))),
        _ => {}
    };
    let mut judging = pin!(judge(host, &submission, &|_| {}, &emit));
    block_on(poll_fn(|context| match judging.as_mut().poll(context) {
        Poll::Ready(Err(error)) => Poll::Ready(Err(error)),
        _ => known.get().map(Ok),
    }))
}
