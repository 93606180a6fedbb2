//! Builds many mutants into one program, with a step counter in every loop.

use std::sync::Arc;

use anyhow::Result;
use kmp_code::SourceFile;
use kmp_code::analysis::Constants;
use kmp_problems::{Case, Scale};

use super::builder::Builder;
use crate::diagnostics::locations;
use crate::host::Program;
use crate::protocol::Input;
use crate::run::batch::{self, Score};
use crate::sources::{BuildProfile, Unit};

/// A compiler finds some kinds of error only when there is none of another.
const MAX_BUILDS: usize = 6;
/// A loop over a fixed buffer may be this long, whatever the input, and there may be a few.
const LARGEST_BUFFER: u128 = 2_100_000;
const MAX_BUFFER_LOOPS: usize = 4;
/// Enough for a loop over the alphabet inside another, on the shortest input.
const MIN_STEPS: usize = 2000;
/// A case may take quadratic time, up to the most for each byte.
const QUADRATIC_FACTOR: usize = 40;
const MAX_STEPS_PER_BYTE: usize = 3000;
/// A huge case must take linear time, or a slow mutant would take seconds to dismiss.
const LINEAR_STEPS_PER_BYTE: usize = 100;

pub(crate) struct MutantBatch {
    program: Box<dyn Program>,
    /// For each mutant in the program, its index among those that were offered.
    offered: Vec<usize>,
    spare_steps: usize,
}

impl MutantBatch {
    /// The file as it is, with its steps counted.
    pub(crate) async fn of_one(builder: &Builder<'_>, source: &str) -> Result<Option<Self>> {
        Self::build(builder, vec![source.into()], false).await
    }

    /// The file as it is, with its calls counted too if it still builds then.
    pub(crate) async fn for_growth(
        builder: &Builder<'_>,
        file: &SourceFile,
    ) -> Result<Option<Self>> {
        let unit = Unit::counting_calls_too(file.clone(), &builder.prefix);
        match Self::of_units(builder, vec![unit], false).await? {
            None => Self::of_one(builder, file.text()).await,
            batch => Ok(batch),
        }
    }

    /// Mutants that do not compile are left out. `None` if that leaves none.
    pub(crate) async fn build(
        builder: &Builder<'_>,
        sources: Vec<String>,
        has_sanitizers: bool,
    ) -> Result<Option<Self>> {
        let (language, prefix) = (builder.language, builder.prefix.clone());
        let instrument = move |source| Unit::counting_steps(language.parse(source), &prefix);
        let instrument_all = || sources.into_iter().map(instrument).collect();
        let units = builder.host.compute(instrument_all).await;
        Self::of_units(builder, units, has_sanitizers).await
    }

    async fn of_units(
        builder: &Builder<'_>,
        units: Vec<Arc<Unit>>,
        has_sanitizers: bool,
    ) -> Result<Option<Self>> {
        let buffer = Constants::of(&units[0].file).largest_below(LARGEST_BUFFER) as usize;
        let spare_steps = MIN_STEPS + builder.language.spare_steps + MAX_BUFFER_LOOPS * buffer;

        let mut offered: Vec<usize> = (0..units.len()).collect();
        for _ in 0..MAX_BUILDS {
            let remaining = offered.iter().map(|&index| units[index].clone()).collect();
            let build = builder.build(remaining, BuildProfile::Batch { has_sanitizers });
            let errors = match build.await?.program {
                Ok(program) => {
                    return Ok(Some(Self {
                        program,
                        offered,
                        spare_steps,
                    }));
                }
                Err(errors) => locations(&errors),
            };
            let blamed = errors.iter().filter_map(|error| offered.get(error.file));
            let blamed: Vec<usize> = blamed.copied().collect();
            offered.retain(|index| !blamed.contains(index));
            if blamed.is_empty() || offered.is_empty() {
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
            _ => (QUADRATIC_FACTOR * length).min(MAX_STEPS_PER_BYTE),
        };
        Input::of(case).allowing(self.spare_steps + length * per_byte)
    }

    /// The score of each mutant that compiled, with its index among those that were offered.
    pub(crate) async fn run_all(&self, cases: &[Input<'_>]) -> Result<Vec<(usize, Score)>> {
        let scores = batch::run(&*self.program, cases, 0..self.offered.len()).await?;
        Ok(self.offered.iter().copied().zip(scores).collect())
    }

    pub(crate) async fn run_one(&self, cases: &[Input<'_>], offered: usize) -> Result<Score> {
        let index = self.offered.partition_point(|&other| other < offered);
        let mut scores = batch::run(&*self.program, cases, index..index + 1).await?;
        Ok(scores.pop().unwrap_or_default())
    }
}
