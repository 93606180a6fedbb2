//! Holds the pages to the code. `TRYCMD=overwrite` rewrites what they copy from it.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use pretty_assertions::assert_eq;
use rstest::rstest;

fn root() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../.."))
}

fn files_in(folder: &str) -> Vec<PathBuf> {
    let mut paths = Vec::from_iter(
        fs::read_dir(root().join(folder))
            .unwrap()
            .map(|entry| entry.unwrap().path()),
    );
    paths.sort();
    paths
}

fn pages() -> Vec<PathBuf> {
    let mut pages = [files_in("."), files_in("docs")].concat();
    pages.retain(|path| path.extension().is_some_and(|ending| ending == "md"));
    pages
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

fn assert_current(path: &Path, current: &str) {
    if env::var("TRYCMD").is_ok_and(|mode| mode == "overwrite") {
        fs::write(path, current).unwrap();
    }
    assert_eq!(read(path), current, "{} is out of date", path.display());
}

fn stdout_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

/// Each Rust block of a page, with the file that it claims to show.
fn rust_blocks(page: &str) -> Vec<(Option<&str>, &str)> {
    const FENCE: &str = "```rust\n";
    let block = |(at, _)| {
        let comment = page[..at].lines().last().unwrap_or("");
        let file = comment
            .strip_prefix("<!-- source: ")
            .and_then(|rest| rest.strip_suffix(" -->"));
        (file, page[at + FENCE.len()..].split_once("```").unwrap().0)
    };
    page.match_indices(FENCE).map(block).collect()
}

#[test]
fn pages_show_the_real_source_and_transcripts() {
    for path in pages() {
        let page = read(&path);
        let mut current = page.clone();
        for (file, shown) in rust_blocks(&page) {
            if let Some(file) = file {
                let block = |code: &str| format!("{file} -->\n```rust\n{code}```");
                current = current.replace(&block(shown), &block(&read(&root().join(file))));
            }
        }
        assert_current(&path, &current);
    }

    // Transcripts name files from the root. No other test here depends on the current folder.
    env::set_current_dir(root()).unwrap();
    let transcripts = trycmd::TestCases::new();
    transcripts.register_bin("kmp", Path::new(env!("CARGO_BIN_EXE_kmp")));
    transcripts
        .env("COLUMNS", "96")
        .case("README.md")
        .case("docs/*.md")
        .run();
}

#[test]
fn the_rust_in_the_pages_runs() {
    let folder = tempfile::tempdir().unwrap();
    let mut externs = Vec::new();
    let rustc = |externs: &[String]| {
        let mut command = Command::new("rustc");
        command
            .current_dir(&folder)
            .args(["--edition=2024", "-Dwarnings", "-L."])
            .args(externs);
        command
    };
    let mut libraries = files_in("crates");
    libraries.retain(|path| path.join("src/lib.rs").exists());
    libraries.sort_by_key(|path| !path.ends_with("prefix-table"));
    for library in libraries {
        let name = library
            .file_name()
            .unwrap()
            .to_str()
            .unwrap()
            .replace('-', "_");
        stdout_of(
            rustc(&externs)
                .args(["--crate-type=lib", "--crate-name", &name])
                .arg(library.join("src/lib.rs")),
        );
        externs.push(format!("--extern={name}"));
    }

    let mut body = String::new();
    for page in pages().iter().map(|path| read(path)) {
        let examples = rust_blocks(&page)
            .into_iter()
            .filter(|(file, _)| file.is_none());
        body.extend(examples.map(|(_, code)| format!("{{\n{code}}}\n")));
    }
    assert!(body.contains("assert"));
    fs::write(
        folder.path().join("pages.rs"),
        format!("fn main() {{\n{body}}}"),
    )
    .unwrap();
    stdout_of(rustc(&externs).arg("pages.rs"));
    stdout_of(&mut Command::new(folder.path().join("pages")));
}

#[rstest]
#[case(
    "brute-force-restart",
    "trace 28 aabaabaafa aabaaf --approach brute-force"
)]
#[case("kmp-jump", "trace 28 aabaabaafa aabaaf")]
#[case("building-the-table", "table aabaaf --trace")]
#[case("period", "trace 459 abcabcabcabc")]
fn the_figures_in_the_pages_are_current(#[case] name: &str, #[case] arguments: &str) {
    let figure = stdout_of(
        Command::new(env!("CARGO_BIN_EXE_kmp"))
            .args(arguments.split(' '))
            .args(["--svg", "-"]),
    );
    assert_current(&root().join(format!("docs/figures/{name}.svg")), &figure);
}

#[test]
fn links_lead_somewhere() {
    let anchor = |heading: &str| {
        let words = heading
            .trim_start_matches('#')
            .trim()
            .to_lowercase()
            .replace(' ', "-");
        words.replace(
            |letter: char| !letter.is_alphanumeric() && letter != '-',
            "",
        )
    };
    for path in pages() {
        let page = read(&path);
        let prose = page.split("```").step_by(2);
        for link in prose
            .flat_map(|text| text.split("](").skip(1))
            .map(|rest| rest.split_once(')').unwrap().0)
        {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() {
                page.clone()
            } else {
                read(&path.parent().unwrap().join(file))
            };
            let mut anchors = target
                .lines()
                .filter(|line| line.starts_with('#'))
                .map(anchor);
            assert!(
                heading.is_empty() || anchors.any(|found| found == heading),
                "{link} in {}",
                path.display()
            );
        }
    }
}
