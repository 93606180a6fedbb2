//! The tools that the site needs.

use std::env;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

pub(super) const WASM_TARGET: &str = "wasm32-unknown-unknown";
/// The theme's scripts use the names that this series gives its elements.
const MDBOOK_SERIES: &str = "0.5";
const MDBOOK_TESTED: &str = "0.5.2";
pub(super) const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };

/// Names all that is missing at once.
pub(super) fn check() -> Result<()> {
    let mut missing = Vec::new();
    let version = output("mdbook", &["--version"]).unwrap_or_default();
    if !version.starts_with(&format!("mdbook v{MDBOOK_SERIES}.")) {
        missing.push(format!(
            "mdBook {MDBOOK_SERIES}: cargo install --locked mdbook@{MDBOOK_TESTED}"
        ));
    }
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
        missing.push("Node.js and npm, for the practice page's script: https://nodejs.org".into());
    }
    if python().is_none() {
        missing.push("Python with pip, to fetch sortedcontainers: https://www.python.org".into());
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

pub(super) fn mdbook(book: &Path, destination: &Path) -> Result<()> {
    run(Command::new("mdbook")
        .env("MDBOOK_LOG", "warn")
        .arg("build")
        .arg(book)
        .arg("--dest-dir")
        .arg(destination))
}

pub(super) fn run(command: &mut Command) -> Result<()> {
    let program = command.get_program().display().to_string();
    let status = command
        .status()
        .with_context(|| format!("cannot run {program}"))?;
    ensure!(status.success(), "{program} failed");
    Ok(())
}
