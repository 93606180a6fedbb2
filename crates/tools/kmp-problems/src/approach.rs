//! One way to solve a problem.

use std::collections::BTreeSet;

use anyhow::{Result, ensure};
use kmp_messages::message;
use kmp_trace::{Code, Trace};
use kmp_values::{Type, Value};

/// The approach that every problem has, and that its `Solution` uses.
pub const DEFAULT_APPROACH: &str = "kmp";
pub(crate) const BRUTE_FORCE: &str = "brute-force";
/// About a tenth of a second of comparing.
const STEPS_WORTH_A_WARNING: u64 = 100_000_000;
/// Enough for a needle of a million letters a to z.
const MAX_TABLE_CELLS: usize = 32_000_000;
const MAX_STRINGS_LISTED: f64 = 1e7;

/// Takes a value for each of the problem's parameters. Positions count characters.
pub(crate) type Solve = fn(&[Value]) -> Value;

/// Fills a trace with the steps of the approach whose code is given.
pub(crate) type Narrate = fn(&mut Trace, Code, &[Value]);

pub struct Approach {
    pub name: &'static str,
    pub time: &'static str,
    pub space: &'static str,
    /// Whether some inputs take longer than `time`.
    is_usual: bool,
    pub solve: Solve,
    hazard: Option<Hazard>,
    pub(crate) narrate: Option<Narrate>,
}

/// What can go wrong on a long input.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Hazard {
    QuadraticTime,
    /// It keeps a cell for each byte of the needle times each different byte.
    LargeTable,
    /// It lists every string between the input's first two.
    Listing,
}

impl Approach {
    pub(crate) const fn new(
        name: &'static str,
        time: &'static str,
        space: &'static str,
        solve: Solve,
    ) -> Self {
        Self {
            name,
            time,
            is_usual: false,
            space,
            solve,
            hazard: None,
            narrate: None,
        }
    }

    pub(crate) const fn usually(self) -> Self {
        Self {
            is_usual: true,
            ..self
        }
    }

    /// The name of its module, and of its files in other languages.
    pub(crate) fn module(&self) -> String {
        self.name.replace('-', "_")
    }

    /// What a sentence or a menu calls it.
    pub fn label(&self) -> String {
        message!(approach_label, name = self.name)
    }

    pub fn time_in_words(&self) -> String {
        if self.is_usual {
            message!(usually, cost = self.time)
        } else {
            self.time.into()
        }
    }

    pub(crate) const fn beware(self, hazard: Hazard) -> Self {
        Self {
            hazard: Some(hazard),
            ..self
        }
    }

    pub(crate) const fn traced(self, narrate: Narrate) -> Self {
        Self {
            narrate: Some(narrate),
            ..self
        }
    }

    /// Refuses an input that it could not cope with. Else gives the steps that may make it slow.
    pub fn weigh(&self, input: &[Value]) -> Result<u64> {
        let name = self.name;
        match self.hazard {
            None => {}
            Some(Hazard::QuadraticTime) => {
                let sizes = Vec::from_iter(
                    input
                        .iter()
                        .filter(|value| value.kind() != Some(Type::Integer))
                        .map(|value| value.size() as u64),
                );
                return Ok(sizes[0] * sizes[1..].iter().max().unwrap_or(&sizes[0]));
            }
            Some(Hazard::LargeTable) => {
                let cells = input[1].size() * BTreeSet::from_iter(input[1].bytes()).len();
                ensure!(
                    cells <= MAX_TABLE_CELLS,
                    message!(
                        automaton_too_large,
                        name,
                        cells,
                        max_table_cells = MAX_TABLE_CELLS
                    )
                );
            }
            Some(Hazard::Listing) => {
                let digits = input[1].bytes().iter().zip(input[2].bytes());
                let strings = digits.fold(0.0, |gap, (&low, &high)| {
                    26.0 * gap + f64::from(high) - f64::from(low)
                });
                ensure!(
                    strings <= MAX_STRINGS_LISTED,
                    message!(
                        too_many_strings_to_list,
                        name,
                        max_strings_listed = MAX_STRINGS_LISTED
                    )
                );
            }
        }
        Ok(0)
    }

    /// For the sum of what [`Self::weigh`] gave.
    pub fn warning(&self, steps: u64) -> Option<String> {
        let Self { name, time, .. } = self;
        (steps >= STEPS_WORTH_A_WARNING).then(|| message!(approach_is_quadratic, name, time))
    }
}
