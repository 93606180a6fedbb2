//! The crates that LeetCode has, built from what cargo has on this machine already.

use std::fs;

use anyhow::{Context, Result, bail};
use kmp_code::Kind;
use kmp_judge::diagnostics::has_any;
use kmp_messages::{id, message};

use crate::cache::Cache;
use crate::context::BuildContext;
use crate::tools;

struct Crate {
    name: &'static str,
    on_leetcode: &'static str,
    /// Words in an error that is about this crate.
    errors: &'static [&'static str],
}

const CRATES: [Crate; 3] = [
    Crate {
        name: "rand",
        on_leetcode: "0.8",
        errors: &["rand", "Rng"],
    },
    Crate {
        name: "regex",
        on_leetcode: "1",
        errors: &["regex", "Regex"],
    },
    Crate {
        name: "itertools",
        on_leetcode: "0.14",
        errors: &["itertools", "Itertools", "next_array", "collect_array"],
    },
];

#[derive(Default)]
pub(super) struct Libraries {
    /// What rustc needs to find those that the file names.
    pub(super) flags: Vec<String>,
    /// Those for which cargo has only another version than LeetCode's.
    substitutes: Vec<&'static Crate>,
}

impl Crate {
    fn advice(&self) -> String {
        let Self {
            name, on_leetcode, ..
        } = self;
        message!(crate_is_missing, name, on_leetcode)
    }
}

impl Libraries {
    /// For errors that may come from a substitute.
    pub(super) fn cure_for(&self, errors: &str) -> Option<String> {
        let is_blamed = |substitute: &&&Crate| {
            errors
                .lines()
                .any(|line| line.starts_with("error") && has_any(line, substitute.errors))
        };
        self.substitutes
            .iter()
            .find(is_blamed)
            .map(|substitute| substitute.advice())
    }
}

pub(super) fn libraries(context: &BuildContext) -> Result<Libraries> {
    let (file, mut libraries) = (context.first_file(), Libraries::default());
    for wanted in &CRATES {
        let name = wanted.name;
        let is_named = file.root().tokens().any(|token| {
            let starts_a_path = || token.following().is_some_and(|next| next.text() == "::");
            token.text() == name && (starts_a_path() || token.enclosing(Kind::Import).is_some())
        });
        if !is_named || file.all(Kind::Module).any(|module| module.name() == name) {
            continue;
        }
        let cache = Cache::lock()?;
        let folder = |version: &str| {
            cache
                .as_ref()
                .map_or(context.folder, |cache| &cache.folder)
                .join(format!("rust-{name}-{version}"))
        };
        let mut kept = folder(wanted.on_leetcode);
        let mut library = build(context, &kept, name, wanted.on_leetcode)?;
        if library.is_none() {
            kept = folder("any");
            library = build(context, &kept, name, "*")?;
            libraries.substitutes.push(wanted);
        }
        let Some(library) = library else {
            bail!(wanted.advice())
        };
        libraries.flags.push(format!(
            "-Ldependency={}",
            kept.join("target/debug/deps").display()
        ));
        libraries.flags.push(format!("--extern={name}={library}"));
    }
    Ok(libraries)
}

/// The path of the library, if cargo can build this version offline.
fn build(
    context: &BuildContext,
    folder: &std::path::Path,
    name: &str,
    version: &str,
) -> Result<Option<String>> {
    let manifest = format!(
        "[package]\nname = \"kept\"\nedition = \"2021\"\n[lib]\npath = \"lib.rs\"\n[workspace]\n\
         [dependencies]\n{name} = \"{version}\"\n[profile.dev]\nopt-level = 1\ndebug = false\n"
    );
    let write = || {
        fs::create_dir_all(folder)?;
        // Writing them again would make cargo build again.
        if folder.join("Cargo.toml").exists() {
            return Ok(());
        }
        fs::write(folder.join("lib.rs"), "")?;
        fs::write(folder.join("Cargo.toml"), manifest)
    };
    write().with_context(|| message!(cannot_write, name = folder.display()))?;
    let cargo = tools::find(&["cargo"], id::install_rust)?;
    let mut command = context.command(
        cargo,
        [
            "build",
            "--offline",
            "--quiet",
            "--message-format=json",
            "--manifest-path",
        ],
    );
    command
        .arg(folder.join("Cargo.toml"))
        .arg("--target-dir")
        .arg(folder.join("target"));
    let messages = context.run(command)?.unwrap_or_default();
    let mut artifacts = messages
        .lines()
        .filter_map(|line| serde_json::from_str::<serde_json::Value>(line).ok());
    let artifact = artifacts.find(|artifact| artifact["target"]["name"] == name);
    Ok(artifact.and_then(|artifact| Some(artifact["filenames"][0].as_str()?.into())))
}
