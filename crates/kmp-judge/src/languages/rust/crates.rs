//! The two crates that LeetCode has, built from what cargo has on this machine already.

use std::fs;

use anyhow::{Context, Result, bail};

use crate::compile::context::{self, BuildContext};

/// Each with the versions to try, LeetCode's first.
const CRATES: [(&str, [&str; 2]); 2] = [("rand", ["0.8", "*"]), ("regex", ["1", "*"])];

/// What rustc needs to find those that the file names.
pub fn flags(job: &BuildContext) -> Result<Vec<String>> {
    let Some((_, code)) = job.codes().next() else {
        return Ok(Vec::new());
    };
    let mut flags = Vec::new();
    for (name, versions) in CRATES {
        if !code.mentions(&[name, "::"]) || code.declares_class(name) {
            continue;
        }
        let folder =
            context::cache(&format!("rust-{name}")).unwrap_or_else(|| job.folder.join(name));
        let Some(library) = versions
            .iter()
            .find_map(|version| build(job, &folder, name, version).transpose())
            .transpose()?
        else {
            bail!(
                "LeetCode has the crate {name}, but this machine does not, and the judge downloads nothing; \
                 run `cargo add {name}@{}` and `cargo fetch` in any project, then judge again",
                versions[0]
            );
        };
        flags.push(format!(
            "-Ldependency={}",
            folder.join("target/debug/deps").display()
        ));
        flags.push(format!("--extern={name}={library}"));
    }
    Ok(flags)
}

/// The path of the library, if cargo can build this version offline.
fn build(
    job: &BuildContext,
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
        fs::write(folder.join("lib.rs"), "")?;
        fs::write(folder.join("Cargo.toml"), manifest)
    };
    write().with_context(|| format!("cannot write to {}", folder.display()))?;
    let cargo = context::tool(&["cargo"], "install it from https://rustup.rs")?;
    let mut command = job.command(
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
    let messages = job.run(command)?.unwrap_or_default();
    let mut artifacts = messages
        .lines()
        .filter_map(|line| serde_json::from_str::<serde_json::Value>(line).ok());
    let artifact = artifacts.find(|artifact| artifact["target"]["name"] == name);
    Ok(artifact.and_then(|artifact| Some(artifact["filenames"][0].as_str()?.into())))
}
