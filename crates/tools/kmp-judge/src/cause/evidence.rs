//! All that the detectors are given.

use anyhow::Result;

use super::experiments::growth::Workload;
use super::experiments::right_table::{self, Cure};
use super::roles::Roles;
use crate::record::execution::Execution;
use crate::record::sample::Sample;

pub(crate) struct Evidence<'a> {
    pub(crate) sample: &'a Sample<'a>,
    pub(crate) roles: Roles<'a>,
    /// The failing runs that pass once a table is put right.
    pub(super) cures: Vec<Cure<'a>>,
    /// Whether the subject passes when it is the only case.
    pub(super) depends_on_earlier_cases: bool,
    /// Its run on its own, then.
    pub(super) alone: Option<Execution<'a>>,
    /// Where the work is, if the solution is too slow.
    pub(super) workload: Option<Workload<'a>>,
}

impl<'a> Evidence<'a> {
    /// With no role inferred, and no experiment made.
    pub(super) fn bare(sample: &'a Sample<'a>) -> Self {
        Self {
            sample,
            roles: Roles::default(),
            cures: Vec::new(),
            depends_on_earlier_cases: false,
            alone: None,
            workload: None,
        }
    }

    pub(crate) async fn gather(sample: &'a Sample<'a>) -> Result<Self> {
        let roles = Roles::infer(sample);
        let cures = right_table::cures(sample, &roles.tables).await?;
        Ok(Self {
            roles,
            cures,
            ..Self::bare(sample)
        })
    }
}
