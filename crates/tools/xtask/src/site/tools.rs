//! The tools that the site needs.

use std::env;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

pub(super) const WASM_TARGET: &str = "wasm32-unknown-unknown";
const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };

/// Names all that is missing at once.
pub(super) fn check() -> Result<()> {
    let mut missing = Vec::new();
    let rustc = env::var("RUSTC").unwrap_or("rustc".into());
    let library = output(
        &rustc,
        &["--print", "target-libdir", "--target", WASM_TARGET],
    );
    if !library.is_some_and(|folder| Path::new(folder.trim()).exists()) {
        missing.push(format!(
            "Rust's target for WebAssembly: rustup target add {WASM_TARGET}"
        ));
    }
    let clang = env::var("CC_wasm32_unknown_unknown").unwrap_or("clang".into());
    if !output(&clang, &["--print-targets"]).is_some_and(|targets| targets.contains("wasm32")) {
        missing.push(
            "a clang that can build for wasm32, for the judge's parsers: install clang, or on macOS \
             Homebrew's llvm, and put it first on the PATH"
                .into(),
        );
    }
    if output("node", &["--version"])
        .and(output(NPM, &["--version"]))
        .is_none()
    {
        missing.push("Node.js and npm, for the pages' scripts: https://nodejs.org".into());
    }
    if python().is_none() {
        missing.push("Python with pip, to fetch sortedcontainers: https://www.python.org".into());
    }
    if output("tar", &["--version"]).is_none() {
        missing.push("tar, to pack the source".into());
    }
    ensure!(
        missing.is_empty(),
        "the site needs what this machine lacks\n  {}",
        missing.join("\n  ")
    );
    Ok(())
}

/// The name of one that has pip.
pub(super) fn python() -> Option<&'static str> {
    let has_pip = |name: &&str| {
        output(name, &["-m", "pip", "--version"]).is_some_and(|words| words.starts_with("pip"))
    };
    ["python3", "python", "py"].into_iter().find(has_pip)
}

fn output(program: &str, arguments: &[&str]) -> Option<String> {
    String::from_utf8(Command::new(program).args(arguments).output().ok()?.stdout).ok()
}

/// Installs the packages that the folder's `package-lock.json` names.
pub(super) fn npm_install(folder: &Path) -> Result<()> {
    run(Command::new(NPM)
        .args(["ci", "--ignore-scripts", "--prefer-offline"])
        .args(["--no-audit", "--no-fund", "--loglevel=error"])
        .current_dir(folder))
}

pub(super) fn run(command: &mut Command) -> Result<()> {
    let program = command.get_program().display().to_string();
    let status = command
        .status()
        .with_context(|| format!("cannot run {program}"))?;
    ensure!(status.success(), "{program} failed");
    Ok(())
}
