//! Tries many copies of a solution in one program, each until its first failure.
//!
//! In mode `trial`, a driver's two numbers are the first copy to try and the one to stop before.
//! Each line of its input is `<fuel>\t<JSON answer>\t<input>`, and every turn of a loop burns one
//! unit of that fuel. It writes `>` as it begins a copy, `.` for each right answer, and `!` at the
//! end. When the fuel runs out it writes ` <first> <last>`: the range of the lines that burnt the
//! last thousand units. It may die at any point, and is then started again at the next copy.

use std::io::Read;
use std::ops::Range;
use std::time::Duration;

use anyhow::Result;
use kmp_code::Code;

use crate::compile::builder::{Build, Builder};
use crate::compile::context::{BuildProfile, number_after};
use crate::run::program::{LOAD_LIMIT, Program};
use kmp_problems::Case;

/// A compiler finds some kinds of error only when there is none of another.
const MOST_BUILDS: usize = 6;
/// For a copy that is stuck where no fuel burns.
const STUCK: Duration = Duration::from_millis(400);
/// From here on, the fuel is enough only for a linear method.
const LONG: usize = 1200;
/// A loop over a buffer may be this long, whatever the input.
const LARGEST_BUFFER: u128 = 2_100_000;

#[derive(Clone, Copy, Default)]
pub struct Score {
    pub passed: usize,
    /// The first and last of the lines that were looping when its fuel ran out.
    pub looping: Option<[usize; 2]>,
}

pub struct MutantBatch {
    build: Build,
    /// For each copy in the program, its index among those that were offered.
    offered: Vec<usize>,
    spare_fuel: usize,
}

impl MutantBatch {
    /// Copies that do not compile are left out.
    pub fn of(builder: &Builder, sources: &[String], is_checked: bool) -> Result<Option<Self>> {
        let read = |source| Code::read(source, builder.language.dialect);
        let mut copies = Vec::from_iter(sources.iter().map(|source| read(source).fuelled()));
        let mut offered = Vec::from_iter(0..sources.len());
        for _ in 0..MOST_BUILDS {
            let build = builder.build(&copies, BuildProfile::MutantBatch { is_checked })?;
            let Err(errors) = &build.program else {
                let buffer = read(&sources[0])
                    .constants()
                    .factors
                    .range(..LARGEST_BUFFER)
                    .next_back()
                    .copied();
                let spare_fuel = builder.language.spare_fuel + 4 * buffer.unwrap_or(0) as usize;
                return Ok(Some(Self {
                    build,
                    offered,
                    spare_fuel,
                }));
            };
            let blames = |line: &str| {
                let line = line.trim_start_matches(['.', '/', '\\']);
                (line.starts_with("solution") && !line.contains("warning:"))
                    .then(|| number_after(line, "solution"))?
            };
            let blamed = Vec::from_iter(errors.lines().filter_map(blames));
            let kept = offered
                .into_iter()
                .zip(copies)
                .enumerate()
                .filter(|(copy, _)| !blamed.contains(copy));
            (offered, copies) = kept.map(|(_, pair)| pair).unzip();
            if blamed.is_empty() || copies.is_empty() {
                break;
            }
        }
        Ok(None)
    }

    /// The score of each copy in the range of those offered, with its index among them.
    pub fn run(&self, cases: &[&Case], wanted: Range<usize>) -> Result<Vec<(usize, Score)>> {
        let Ok(program) = &self.build.program else {
            return Ok(Vec::new());
        };
        let line = |case: &&Case| {
            let length = case.line.len();
            let fuel = 2000
                + self.spare_fuel
                + length
                    * if length > LONG {
                        100
                    } else {
                        (40 * length).min(3000)
                    };
            format!("{}\t{}\t{}", fuel.min(1 << 30), case.expected, case.line)
        };
        program.write_inputs(&Vec::from_iter(cases.iter().map(line)))?;
        let longest = cases.iter().map(|case| case.line.len()).max().unwrap_or(0);
        let patience = STUCK + Duration::from_micros(2) * longest as u32;

        let [first, end] = [wanted.start, wanted.end]
            .map(|bound| self.offered.partition_point(|&index| index < bound));
        let mut scores = Vec::new();
        while first + scores.len() < end {
            let replies = listen(program, first + scores.len()..end, patience)?;
            if !replies.contains('>') {
                break;
            }
            scores.extend(
                replies
                    .trim_end_matches('!')
                    .split('>')
                    .skip(1)
                    .map(|reply| {
                        let mut lines = reply.split(' ').filter_map(|number| number.parse().ok());
                        Score {
                            passed: reply.matches('.').count(),
                            looping: lines.next().zip(lines.next()).map(<[usize; 2]>::from),
                        }
                    }),
            );
        }
        Ok(self.offered[first..].iter().copied().zip(scores).collect())
    }
}

/// All that one process replies.
fn listen(program: &Program, copies: Range<usize>, patience: Duration) -> Result<String> {
    let (mut process, mut file) = program.start("trial", copies)?;
    let (mut replies, mut last_heard) = (String::new(), process.usage());
    loop {
        let has_ended = process.poll()?.is_some();
        if file.read_to_string(&mut replies)? > 0 {
            last_heard = process.usage();
        }
        let patience = match replies.len() {
            0 => LOAD_LIMIT,
            1 => patience + program.warm_up,
            _ => patience,
        };
        if has_ended
            || replies.ends_with('!')
            || process.usage().time_since(last_heard) > patience
            || program.is_out_of_memory(&mut process)
        {
            return Ok(replies);
        }
    }
}
