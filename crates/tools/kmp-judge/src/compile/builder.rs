//! Asks the host for the builds of one judgement.

use std::sync::Arc;

use anyhow::Result;
use kmp_code::SourceFile;
use kmp_values::Signature;

use crate::host::{Build, Host};
use crate::language::Language;
use crate::preprocess::entry_point::EntryPoint;
use crate::sources::{BuildProfile, Sources, Unit};
use crate::tool_version::ToolVersion;

pub(crate) struct Builder<'a> {
    pub(crate) host: &'a dyn Host,
    pub(crate) language: &'static Language,
    pub(crate) signature: &'static Signature,
    /// Stands for `kmp_` in our names. The user's file does not hold it.
    pub(crate) prefix: String,
}

impl<'a> Builder<'a> {
    pub(crate) fn new(
        host: &'a dyn Host,
        language: &'static Language,
        signature: &'static Signature,
        source: &str,
    ) -> Self {
        Self {
            host,
            language,
            signature,
            prefix: unused_prefix(source),
        }
    }

    pub(crate) fn entry_point<'b>(&self, file: &'b SourceFile) -> Option<EntryPoint<'b>> {
        EntryPoint::find(file, self.signature, self.language)
    }

    pub(crate) async fn build(
        &self,
        units: Vec<Arc<Unit>>,
        profile: BuildProfile,
    ) -> Result<Build> {
        self.host.build(self.sources(units, profile)).await
    }

    /// The file as it is.
    pub(crate) async fn build_one(
        &self,
        file: &SourceFile,
        profile: BuildProfile,
    ) -> Result<Build> {
        self.build(vec![Unit::new(file.clone(), Vec::new())], profile)
            .await
    }

    pub(super) async fn tool_version(&self) -> Option<ToolVersion> {
        self.host
            .tool_version(self.sources(Vec::new(), BuildProfile::Verdict))
            .await
    }

    fn sources(&self, units: Vec<Arc<Unit>>, profile: BuildProfile) -> Sources {
        Sources {
            language: self.language,
            signature: self.signature,
            units,
            profile,
            prefix: self.prefix.clone(),
        }
    }
}

/// `kmp0_`, or the next such prefix that is nowhere in the source, in any case.
fn unused_prefix(source: &str) -> String {
    let lower_case = source.to_lowercase();
    let taken = Vec::from_iter(
        lower_case
            .split("kmp")
            .filter_map(|rest| rest.split_once('_')?.0.parse::<usize>().ok()),
    );
    let number = if taken.contains(&0) {
        taken
            .iter()
            .max()
            .map_or(0, |highest| highest.wrapping_add(1).max(1))
    } else {
        0
    };
    format!("kmp{number}_")
}
