//! How a solution's work grows with its input.

use kmp_messages::message;
use kmp_problems::Family;
use serde::Serialize;

/// Work is compared at two sizes, of which the greater is this many times the lesser. So it grows
/// about 4 times if it is linear, and about 16 if quadratic.
pub(crate) const SIZE_RATIO: usize = 4;
/// Halfway between those, as a ratio.
pub(super) const SUPERLINEAR_RATIO: usize = 8;

/// The names in JSON are promised.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Growth {
    Linear,
    Superlinear,
    Unclear,
}

impl Growth {
    pub fn in_words(self) -> String {
        match self {
            Self::Linear => message!(complexity_linear),
            Self::Superlinear => message!(complexity_superlinear),
            Self::Unclear => message!(complexity_unclear),
        }
    }
}

/// What counting or timing found.
#[derive(Default)]
pub(crate) struct Measured {
    /// With the evidence, in words.
    pub(crate) class: Option<(Growth, String)>,
    /// The few on which the work grew fastest, if it grew faster than the input.
    pub(crate) slow_families: Vec<Family>,
}
