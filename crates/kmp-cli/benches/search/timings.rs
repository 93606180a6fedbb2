//! What was measured.

use std::collections::HashMap;

/// The fastest sample's seconds a call, by row, size and approach. Noise only ever adds time.
#[derive(Default)]
pub(crate) struct Timings(pub HashMap<(&'static str, usize, &'static str), f64>);

impl Timings {
    /// Not a number if a filter on the command line left it out.
    pub(crate) fn seconds(&self, row: &'static str, size: usize, approach: &'static str) -> f64 {
        self.0
            .get(&(row, size, approach))
            .copied()
            .unwrap_or(f64::NAN)
    }
}
