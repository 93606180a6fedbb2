//! The files that both editions share, at the top of the site.

use std::path::Path;
use std::process::Command;

use anyhow::Result;

use super::{files, tools};

/// The repository, for a reader who wants the command.
pub(super) const ARCHIVE: &str = "kmp-source.tar.gz";
const ARCHIVED: [&str; 6] = [
    "Cargo.toml",
    "Cargo.lock",
    "README.md",
    ".cargo",
    "crates",
    "docs",
];
const CRATE: &str = "crates/tools/xtask";
const COPIED: [(&str, &str); 6] = [
    ("bar.css", "theme/bar.css"),
    ("bar.js", "theme/bar.js"),
    ("site.css", "theme/site.css"),
    ("favicon.svg", "theme/favicon.svg"),
    (
        "highlight.js",
        "node_modules/@highlightjs/cdn-assets/highlight.min.js",
    ),
    (
        "highlight-licence.txt",
        "node_modules/@highlightjs/cdn-assets/LICENSE",
    ),
];
/// These become `site.js`.
const SCRIPTS: [&str; 5] = [
    "code.js",
    "tabs.js",
    "tables.js",
    "navigation.js",
    "search.js",
];

pub(super) fn write(site: &Path) -> Result<()> {
    tools::npm_install(&files::root().join(CRATE))?;
    for (name, path) in COPIED {
        files::write(&site.join(name), files::read(&format!("{CRATE}/{path}"))?)?;
    }
    let scripts = SCRIPTS.map(|name| files::read(&format!("{CRATE}/theme/{name}")));
    files::write(
        &site.join("site.js"),
        scripts.into_iter().collect::<Result<String>>()?,
    )?;
    // GNU tar would take a Windows drive's letter for a host, so the archive's path is relative.
    tools::run(
        Command::new("tar")
            .args(["-czf", ARCHIVE, "--exclude=node_modules", "-C"])
            .arg(files::root())
            .args(ARCHIVED)
            .current_dir(site),
    )
}
