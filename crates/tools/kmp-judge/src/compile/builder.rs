//! Builds in a temporary folder, and tells a fault of the machine from a fault of the file.

use std::cell::RefCell;
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use kmp_code::SourceFile;
use kmp_messages::message;
use kmp_values::Signature;
use tempfile::TempDir;

use super::context::{BuildContext, BuildProfile, Built, Remarks, Unit};
use super::language::Language;
use super::tool_age::ToolVersion;
use crate::preprocess::entry_point::EntryPoint;
use crate::run::executor::Executor;
use crate::run::limits::{LOAD_LIMIT, Limits};
use crate::run::process::Watchdog;

/// Enough of the tools' words to show what is wrong with them.
const MOST_QUOTED_LINES: usize = 12;

#[derive(Clone)]
pub(crate) struct Builder {
    pub(crate) language: &'static Language,
    pub(crate) signature: &'static Signature,
    /// Stands for `kmp_` in our names. The user's file does not hold it.
    pub(crate) prefix: String,
    /// Every process that runs past it gives `PastDeadline`.
    pub(crate) deadline: Option<Instant>,
    folder: Arc<(TempDir, Watchdog)>,
}

pub(crate) struct Build {
    pub(crate) program: Built,
    pub(crate) remarks: Remarks,
    _folder: TempDir,
}

impl Builder {
    pub(crate) fn new(
        language: &'static Language,
        signature: &'static Signature,
        source: &str,
    ) -> Result<Self> {
        let folder = tempfile::Builder::new().prefix("kmp-judge-").tempdir();
        let folder = folder.context(message!(no_temporary_folder))?;
        let watchdog = Watchdog::start(folder.path());
        Ok(Self {
            language,
            signature,
            prefix: unused_prefix(source),
            deadline: None,
            folder: Arc::new((folder, watchdog)),
        })
    }

    pub(crate) fn parse(&self, source: impl Into<String>) -> SourceFile {
        SourceFile::parse(source, self.language.syntax)
    }

    pub(crate) fn entry_point<'a>(&self, file: &'a SourceFile) -> Option<EntryPoint<'a>> {
        EntryPoint::find(file, self.signature, self.language.class.is_some())
    }

    pub(crate) fn build(&self, units: &[Unit], profile: BuildProfile) -> Result<Build> {
        let folder = tempfile::Builder::new()
            .prefix("build")
            .tempdir_in(self.folder.0.path());
        let folder = folder.context(message!(cannot_write_temporary_files))?;
        let context = self.context(units, profile, folder.path());
        let program = (self.language.build)(&context)?;
        Ok(Build {
            program,
            remarks: context.remarks.take(),
            _folder: folder,
        })
    }

    pub(crate) fn build_one(&self, file: &SourceFile, profile: BuildProfile) -> Result<Build> {
        self.build(
            &[Unit {
                file,
                instrumentation: Vec::new(),
            }],
            profile,
        )
    }

    fn context<'a>(
        &'a self,
        units: &'a [Unit],
        profile: BuildProfile,
        folder: &'a Path,
    ) -> BuildContext<'a> {
        BuildContext {
            signature: self.signature,
            units,
            profile,
            folder,
            remarks: RefCell::default(),
            extension: self.language.extensions[0],
            wants_a_class: self.language.class.is_some(),
            prefix: &self.prefix,
            deadline: self.deadline,
        }
    }

    pub(super) fn tool_version(&self) -> Option<ToolVersion> {
        let folder = tempfile::tempdir_in(self.folder.0.path()).ok()?;
        (self.language.tool_age.version)(&self.context(&[], BuildProfile::Verdict, folder.path()))
    }

    /// Fails unless a file that is known to be good can be built and started here.
    pub(super) fn check_the_machine(&self) -> Result<()> {
        let starter = self.parse((self.language.skeleton)(self.signature));
        let said = match &self.build_one(&starter, BuildProfile::Verdict)?.program {
            Err(errors) => errors.clone(),
            Ok(program) => {
                let limits = Limits {
                    keeps_output: true,
                    ..Limits::new(Duration::ZERO, LOAD_LIMIT)
                };
                match program.run_cases(&[], limits)? {
                    result if result.is_accepted() => return Ok(()),
                    result => result.printed,
                }
            }
        };
        let Language { name, advice, .. } = self.language;
        let is_plain = self
            .folder
            .0
            .path()
            .to_str()
            .is_some_and(|path| path.is_ascii());
        let said = Vec::from_iter(said.trim().lines().take(MOST_QUOTED_LINES)).join("\n");
        let advice = if is_plain {
            advice.to_string()
        } else {
            message!(try_an_ascii_folder, advice)
        };
        bail!("{}\n{said}", message!(tools_do_not_work, name, advice))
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
