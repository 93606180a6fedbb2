//! Runs the mutants that share one program, each until its first failure.

use std::fs;
use std::io::Read;
use std::ops::Range;
use std::time::Duration;

use anyhow::{Context, Result};
use kmp_messages::message;
use kmp_values::Value;

use super::limits::LOAD_LIMIT;
use super::program::Program;
use super::protocol::{Mode, PATCHES};

/// For a mutant that is stuck where no step is counted. It is the processor's time.
const STUCK: Duration = Duration::from_millis(400);
const STUCK_PER_BYTE: Duration = Duration::from_micros(2);

/// A solution with probes is stopped when its log is this long.
const MOST_REPLY_BYTES: usize = 6 << 20;

pub(crate) struct BatchCase<'a> {
    pub(crate) line: &'a str,
    /// `None` if any answer will do.
    pub(crate) expected: Option<&'a Value>,
    pub(crate) steps_allowed: usize,
}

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

    fn parse(reply: &str) -> Self {
        let (passes, looping) = reply.split_once('?').unwrap_or((reply, ""));
        let lines = looping
            .split_once(',')
            .and_then(|(first, last)| Some([first.parse().ok()?, last.parse().ok()?]));
        let steps = passes
            .split_inclusive('.')
            .filter_map(|pass| pass.strip_suffix('.')?.parse().ok());
        Self {
            steps: steps.collect(),
            looping: lines,
        }
    }
}

/// A score for each of `mutants`, in order. There are fewer only if the program cannot start.
pub(crate) fn run(
    program: &Program,
    cases: &[BatchCase],
    mutants: Range<usize>,
) -> Result<Vec<Score>> {
    let patience = prepare(program, cases)?;
    let mut scores = Vec::new();
    while scores.len() < mutants.len() {
        let replies = listen(program, mutants.start + scores.len()..mutants.end, patience)?;
        if !replies.contains('>') {
            break;
        }
        scores.extend(
            replies
                .trim_end_matches('!')
                .split('>')
                .skip(1)
                .map(Score::parse),
        );
    }
    Ok(scores)
}

/// All that a solution with probes replies, until its first failure.
pub(crate) fn log(program: &Program, cases: &[BatchCase], patches: &str) -> Result<String> {
    fs::write(program.folder.join(PATCHES), patches)
        .context(message!(cannot_write_temporary_files))?;
    listen(program, 0..1, prepare(program, cases)?)
}

/// Writes the inputs, and gives how long a silence may last.
fn prepare(program: &Program, cases: &[BatchCase]) -> Result<Duration> {
    let line = |case: &BatchCase| {
        let expected = case.expected.map_or(String::new(), Value::to_string);
        format!(
            "{}\t{expected}\t{}",
            case.steps_allowed.min(i32::MAX as usize),
            case.line
        )
    };
    program.write_inputs(&Vec::from_iter(cases.iter().map(line)))?;
    let longest = cases.iter().map(|case| case.line.len()).max().unwrap_or(0);
    Ok(STUCK + STUCK_PER_BYTE * longest as u32)
}

/// All that one process replies.
fn listen(program: &Program, mutants: Range<usize>, patience: Duration) -> Result<String> {
    let (mut process, mut file) = program.start(Mode::Batch, mutants)?;
    let (mut replies, mut last_heard) = (Vec::new(), process.usage());
    loop {
        let (has_ended, now) = (process.poll()?.is_some(), process.usage());
        if file.read_to_end(&mut replies)? > 0 {
            last_heard = now;
        }
        let patience = match replies.len() {
            0 => LOAD_LIMIT,
            1 => patience + program.warm_up,
            _ => patience,
        };
        let is_stuck =
            now.time_since(last_heard) > patience || now.resident_mib > program.memory_limit_mib();
        if has_ended || is_stuck || has_finished(&replies) || replies.len() > MOST_REPLY_BYTES {
            return Ok(String::from_utf8_lossy(&replies).into());
        }
    }
}

/// A probe's line may have the final mark in it too.
fn has_finished(replies: &[u8]) -> bool {
    let mut last_line = replies.iter().rev().take_while(|&&byte| byte != b'\n');
    replies.ends_with(b"!") && !last_line.any(|&byte| byte == b'@')
}
