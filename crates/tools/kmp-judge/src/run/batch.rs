//! Runs the mutants that share one program, each until its first failure.

use std::ops::Range;

use anyhow::Result;

use crate::budgets::{LOAD, STUCK, STUCK_PER_BYTE};
use crate::host::{Program, Usage};
use crate::protocol::{Input, Reply, Request};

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
pub(crate) async fn run(
    program: &dyn Program,
    cases: &[Input<'_>],
    mutants: Range<usize>,
) -> Result<Vec<Score>> {
    let mut scores: Vec<Score> = Vec::new();
    let mut request = Request {
        is_batch: true,
        ..Request::new(cases)
    };
    while scores.len() < mutants.len() {
        let before = scores.len();
        request.files = mutants.start + before..mutants.end;
        for reply in Reply::parse_all(&listen(program, &request, cases, usize::MAX).await?) {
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
pub(crate) async fn log(
    program: &dyn Program,
    cases: &[Input<'_>],
    patches: String,
) -> Result<String> {
    let request = Request {
        patches,
        is_batch: true,
        ..Request::new(cases)
    };
    listen(program, &request, cases, MAX_LOG_BYTES).await
}

/// All that one process replies.
async fn listen(
    program: &dyn Program,
    request: &Request,
    cases: &[Input<'_>],
    max_bytes: usize,
) -> Result<String> {
    let longest = cases.iter().map(|case| case.line.len()).max().unwrap_or(0);
    let patience = STUCK + STUCK_PER_BYTE * longest as u32;
    let (runtime, mut running) = (program.runtime(), program.start(request).await?);
    let (mut replies, mut last_heard) = (Vec::new(), Usage::default());
    loop {
        let polled = running.poll().await?;
        let (has_ended, now) = (polled.exit.is_some(), polled.usage.charged(runtime));
        if !polled.replies.is_empty() {
            last_heard = now;
        }
        replies.extend(polled.replies);
        let patience = match &replies[..] {
            b"" => LOAD,
            b"load\n" | b"load\nready\n" => patience + runtime.warm_up,
            _ => patience,
        };
        let is_stuck =
            now.time_since(last_heard) > patience || runtime.is_out_of_memory(now.resident_mib);
        if has_ended || is_stuck || replies.ends_with(b"\nend\n") || replies.len() > max_bytes {
            return Ok(String::from_utf8_lossy(&replies).into());
        }
    }
}
