//! Builds many mutants into one program, with a step counter in every loop.

use anyhow::Result;
use kmp_code::SourceFile;
use kmp_code::analysis::Constants;
use kmp_code::transform::step_counter;
use kmp_problems::{Case, Scale};

use super::builder::{Build, Builder};
use super::context::{BuildProfile, Unit};
use super::diagnostics::locations;
use crate::run::batch::{self, Score};
use crate::run::protocol::Input;

/// A compiler finds some kinds of error only when there is none of another.
const MOST_BUILDS: usize = 6;
/// A loop over a fixed buffer may be this long, whatever the input, and there may be a few.
const LARGEST_BUFFER: u128 = 2_100_000;
const MOST_BUFFER_LOOPS: usize = 4;
/// Enough for a loop over the alphabet inside another, on the shortest input.
const LEAST_STEPS: usize = 2000;
/// A case may take quadratic time, up to the most for each byte.
const QUADRATIC_FACTOR: usize = 40;
const MOST_STEPS_PER_BYTE: usize = 3000;
/// A huge case must take linear time, or a slow mutant would take seconds to dismiss.
const LINEAR_STEPS_PER_BYTE: usize = 100;

pub(crate) struct MutantBatch {
    build: Build,
    /// For each mutant in the program, its index among those that were offered.
    offered: Vec<usize>,
    spare_steps: usize,
}

impl MutantBatch {
    /// The file as it is, with its steps counted.
    pub(crate) fn of_one(builder: &Builder, file: &SourceFile) -> Result<Option<Self>> {
        Self::build(builder, &[file], false)
    }

    /// Mutants that do not compile are left out. `None` if that leaves none.
    pub(crate) fn build(
        builder: &Builder,
        files: &[&SourceFile],
        has_sanitizers: bool,
    ) -> Result<Option<Self>> {
        let unit = |&file| Unit {
            file,
            instrumentation: step_counter(file, &builder.prefix),
        };
        let (mut offered, mut units): (Vec<_>, Vec<_>) = files.iter().map(unit).enumerate().unzip();
        for _ in 0..MOST_BUILDS {
            let build = builder.build(&units, BuildProfile::Batch { has_sanitizers })?;
            let Err(errors) = &build.program else {
                let buffer = Constants::of(files[0]).largest_below(LARGEST_BUFFER) as usize;
                let spare_steps =
                    LEAST_STEPS + builder.language.spare_steps + MOST_BUFFER_LOOPS * buffer;
                return Ok(Some(Self {
                    build,
                    offered,
                    spare_steps,
                }));
            };
            let blamed = Vec::from_iter(locations(errors).iter().map(|location| location.file));
            let kept = offered
                .into_iter()
                .zip(units)
                .enumerate()
                .filter(|(index, _)| !blamed.contains(index));
            (offered, units) = kept.map(|(_, pair)| pair).unzip();
            if blamed.is_empty() || units.is_empty() {
                break;
            }
        }
        Ok(None)
    }

    /// The case, with as many steps as a right solution could need.
    pub(crate) fn limited<'a>(&self, case: &'a Case) -> Input<'a> {
        let length = case.line.len();
        let per_byte = match case.scale() {
            Scale::Huge => LINEAR_STEPS_PER_BYTE,
            _ => (QUADRATIC_FACTOR * length).min(MOST_STEPS_PER_BYTE),
        };
        Input {
            line: &case.line,
            expected: Some(&case.expected),
            steps_allowed: self.spare_steps + length * per_byte,
        }
    }

    /// The score of each mutant that compiled, with its index among those that were offered.
    pub(crate) fn run_all(&self, cases: &[Input]) -> Result<Vec<(usize, Score)>> {
        let scores = self.run(cases, 0..self.offered.len())?;
        Ok(self.offered.iter().copied().zip(scores).collect())
    }

    pub(crate) fn run_one(&self, cases: &[Input], offered: usize) -> Result<Score> {
        let index = self.offered.partition_point(|&other| other < offered);
        Ok(self.run(cases, index..index + 1)?.pop().unwrap_or_default())
    }

    fn run(&self, cases: &[Input], mutants: std::ops::Range<usize>) -> Result<Vec<Score>> {
        self.build
            .program
            .as_ref()
            .map_or(Ok(Vec::new()), |program| {
                batch::run(program, cases, mutants)
            })
    }
}
