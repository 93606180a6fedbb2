//! Runs the mutants that share one program, each until its first failure.

use std::io::Read;
use std::ops::Range;
use std::time::Duration;

use anyhow::Result;

use super::limits::LOAD_LIMIT;
use super::program::Program;
use super::protocol::{Input, Reply, Request};

/// For a mutant that is stuck where no step is counted. It is the processor's time.
const STUCK: Duration = Duration::from_millis(400);
const STUCK_PER_BYTE: Duration = Duration::from_micros(2);

/// A solution with probes is stopped when its log is this long.
const MAX_LOG_BYTES: usize = 12 << 20;

#[derive(Clone, Default)]
pub(crate) struct Score {
    /// The steps that it took on each case that it passed.
    pub(crate) steps: Vec<usize>,
    /// The first and last of the lines that were looping when its steps ran out.
    pub(crate) looping: Option<[usize; 2]>,
}

impl Score {
    pub(crate) fn passed(&self) -> usize {
        self.steps.len()
    }
}

/// A score for each of `mutants`, in order. There are fewer only if the program cannot start.
pub(crate) fn run(program: &Program, cases: &[Input], mutants: Range<usize>) -> Result<Vec<Score>> {
    let mut scores: Vec<Score> = Vec::new();
    let mut request = Request {
        is_batch: true,
        ..Request::new(cases)
    };
    while scores.len() < mutants.len() {
        let before = scores.len();
        request.files = mutants.start + before..mutants.end;
        for reply in Reply::parse_all(&listen(program, &request, cases, usize::MAX)?) {
            match (reply, scores.last_mut()) {
                (Reply::Load, _) => scores.push(Score::default()),
                (Reply::Answer { steps, value, .. }, Some(score)) => {
                    let is_right = cases
                        .get(score.passed())
                        .is_some_and(|case| case.accepts(&value));
                    score.steps.extend(is_right.then_some(steps));
                }
                (Reply::Looping(lines), Some(score)) => score.looping = Some(lines),
                _ => {}
            }
        }
        if scores.len() == before {
            break;
        }
    }
    Ok(scores)
}

/// All that a solution with probes replies, until its first failure.
pub(crate) fn log(program: &Program, cases: &[Input], patches: String) -> Result<String> {
    let request = Request {
        patches,
        is_batch: true,
        ..Request::new(cases)
    };
    listen(program, &request, cases, MAX_LOG_BYTES)
}

/// All that one process replies.
fn listen(
    program: &Program,
    request: &Request,
    cases: &[Input],
    max_bytes: usize,
) -> Result<String> {
    let longest = cases.iter().map(|case| case.line.len()).max().unwrap_or(0);
    let patience = STUCK + STUCK_PER_BYTE * longest as u32;
    let (mut process, mut file) = program.start(request)?;
    let (mut replies, mut last_heard) = (Vec::new(), process.usage());
    loop {
        let (has_ended, now) = (process.poll()?.is_some(), process.usage());
        if file.read_to_end(&mut replies)? > 0 {
            last_heard = now;
        }
        let patience = match &replies[..] {
            b"" => LOAD_LIMIT,
            b"load\n" | b"load\nready\n" => patience + program.warm_up,
            _ => patience,
        };
        let is_stuck =
            now.time_since(last_heard) > patience || now.resident_mib > program.memory_limit_mib();
        if has_ended || is_stuck || replies.ends_with(b"\nend\n") || replies.len() > max_bytes {
            return Ok(String::from_utf8_lossy(&replies).into());
        }
    }
}
