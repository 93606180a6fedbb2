//! Reads what Swift's runtime prints about a crash.

use kmp_judge::Verdict;
use kmp_judge::diagnostics::number_after;
use kmp_messages::message;

/// What begins the reason for a trap.
const REASONS: [&str; 4] = [
    "Fatal error",
    "Assertion failed",
    "Precondition failed",
    "Swift runtime failure",
];
/// A backtrace with a frame of this number and no reason is of a stack overflow.
const DEEPEST_FRAME: usize = 10_000;
const IN_THE_PROGRAM: &str = " in program at ";
const USERS_FILE: &str = "solution0.swift:";

pub(super) fn read(stderr: &str) -> Option<Verdict> {
    if stderr.contains("failed to allocate") {
        return Some(Verdict::MemoryLimit);
    }
    let frames = Vec::from_iter(stderr.lines().filter_map(Frame::parse));
    if !has_a_reason(stderr) && frames.iter().any(|frame| frame.number > DEEPEST_FRAME) {
        return Some(Verdict::stack_overflow());
    }
    let from = |marker: &str| {
        let line = stderr[stderr.find(marker)?..].lines().next()?;
        Some(
            line.split(IN_THE_PROGRAM)
                .next()?
                .trim_end_matches([' ', '*']),
        )
    };
    let message = match REASONS.into_iter().find_map(from) {
        Some(reason) => reason.into(),
        None if frames.first()?.text.contains("subscript") => message!(swift_index_check),
        None => from("Program crashed")?.into(),
    };
    let stated = stderr
        .lines()
        .filter(|line| has_a_reason(line))
        .find_map(line_in);
    Some(Verdict::RuntimeError {
        message,
        line: stated.or_else(|| line_of_the_trap(&frames)),
    })
}

fn has_a_reason(line: &str) -> bool {
    REASONS.iter().any(|reason| line.contains(reason))
}

fn line_in(text: &str) -> Option<usize> {
    number_after(text, USERS_FILE).filter(|&line| line > 0)
}

/// The optimiser may have lost the line. A frame further out would then blame a call that is innocent.
fn line_of_the_trap(frames: &[Frame]) -> Option<usize> {
    let innermost = frames
        .iter()
        .find(|frame| frame.text.contains(IN_THE_PROGRAM))?;
    let inlined_there = frames
        .iter()
        .filter(|frame| frame.address == innermost.address);
    let mut in_their_file = inlined_there.filter(|frame| frame.text.contains(USERS_FILE));
    line_in(in_their_file.next()?.text)
}

/// A line such as `1 [ra] 0x55ba f(_:) + 113 in program at /a/solution0.swift:3:23`.
struct Frame<'a> {
    number: usize,
    address: &'a str,
    text: &'a str,
}

impl<'a> Frame<'a> {
    fn parse(text: &'a str) -> Option<Self> {
        let mut words = text.split_whitespace();
        Some(Self {
            number: words.next()?.parse().ok()?,
            address: words.find(|word| word.starts_with("0x"))?,
            text,
        })
    }
}
