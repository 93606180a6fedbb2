//! Builds in a folder of its own, and tells a fault of the machine from a fault of the file.

use std::cell::RefCell;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use kmp_values::Signature;
use tempfile::TempDir;

use crate::compile::context::{BuildContext, BuildProfile, Built, Remarks};
use crate::compile::language::Language;
use crate::report::Note;
use crate::run::program::{Executor, Limits};

#[derive(Clone, Copy)]
pub struct Builder<'a> {
    pub language: &'static Language,
    pub signature: &'a Signature,
    /// Removed after the verdict.
    pub folder: &'a Path,
    pub deadline: Option<Instant>,
}

pub struct Build {
    pub program: Built,
    pub remarks: Remarks,
    _folder: TempDir,
}

impl Builder<'_> {
    pub fn build(&self, sources: &[String], profile: BuildProfile) -> Result<Build> {
        let folder = tempfile::Builder::new()
            .prefix("build")
            .tempdir_in(self.folder);
        let folder = folder.context("cannot write to the temporary folder")?;
        let job = self.job(sources, profile, folder.path());
        let program = (self.language.build)(&job)?;
        Ok(Build {
            program,
            remarks: job.remarks.take(),
            _folder: folder,
        })
    }

    fn job<'a>(
        &'a self,
        sources: &'a [String],
        profile: BuildProfile,
        folder: &'a Path,
    ) -> BuildContext<'a> {
        let Self {
            language,
            signature,
            deadline,
            ..
        } = *self;
        let (dialect, ending) = (language.dialect, language.extensions[0]);
        BuildContext {
            signature,
            dialect,
            ending,
            sources,
            profile,
            folder,
            deadline,
            remarks: RefCell::default(),
        }
    }

    /// Fails unless a file that is known to be good can be built and started here.
    pub fn check_the_machine(&self) -> Result<()> {
        let starter = [(self.language.skeleton)(self.signature)];
        let build = self.build(&starter, BuildProfile::Verdict)?;
        let said = match &build.program {
            Err(errors) => errors.clone(),
            Ok(program) => {
                let limits = Limits {
                    is_loud: true,
                    ..Limits::quiet(Duration::from_secs(2), Duration::from_secs(10))
                };
                match program.run(&[], limits, &mut |_, _, _| true)? {
                    ending if ending.fault.is_none() => return Ok(()),
                    ending => ending.printed,
                }
            }
        };
        let cure = if self.folder.to_str().is_some_and(|path| path.is_ascii()) {
            self.language.advice.to_string()
        } else {
            format!(
                "set TMPDIR to a folder whose name is plain ASCII, or else {}",
                self.language.advice
            )
        };
        let said = Vec::from_iter(said.trim().lines().take(12)).join("\n");
        bail!(
            "the tools for {} cannot build and run even our own starter, so your file is not at fault; {cure}\n{said}",
            self.language.name
        )
    }

    /// For an error that newer tools might not give.
    pub fn note_on_age(&self, error: &str) -> Option<Note> {
        let age = &self.language.age;
        age.signs.iter().find(|sign| error.contains(**sign))?;
        let (tool, here, there) =
            (age.versions)(&self.job(&[], BuildProfile::Verdict, self.folder))?;
        let here = here
            .split(|letter: char| !letter.is_ascii_digit() && letter != '.')
            .find(|word| word.starts_with(|first: char| first.is_ascii_digit()))?;
        let parts = |version: &str| {
            Vec::from_iter(
                version
                    .split('.')
                    .map_while(|part| part.parse::<u32>().ok()),
            )
        };
        let text = format!(
            "This machine has {tool} {here}, and LeetCode has {tool} {there}. If the file uses something newer than {here}, it may still work there."
        );
        (parts(here) < parts(there)).then_some(Note {
            kind: "old-tools",
            text,
        })
    }
}
