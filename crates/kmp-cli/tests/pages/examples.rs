//! The code that stands only in the pages runs, and does what they say.

use std::fs;
use std::path::Path;
use std::process::Command;

use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::{Value, json};
use test_support::{read, root};

use crate::markdown::{blocks, files_in, pages};

fn succeed(command: &mut Command) {
    let output = command.output().unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
}

fn own_code(page: &str, language: &str) -> Vec<String> {
    let own = blocks(page)
        .into_iter()
        .filter(|block| block.language == language && block.source.is_none());
    own.map(|block| block.text.into()).collect()
}

fn kmp_json(arguments: &[&str], file: Option<&Path>) -> Value {
    let output = Command::new(env!("CARGO_BIN_EXE_kmp"))
        .args(arguments)
        .args(file)
        .arg("--json")
        .output();
    serde_json::from_slice(&output.unwrap().stdout).unwrap()
}

#[test]
fn the_rust_in_the_pages_runs() {
    let folder = tempfile::tempdir().unwrap();
    let rustc = |arguments: &[&str], file: &Path| {
        succeed(
            Command::new("rustc")
                .current_dir(&folder)
                .args(["--edition=2024", "-Dwarnings", "-L."])
                .args(arguments)
                .arg(file),
        );
    };
    rustc(
        &["--crate-type=lib", "--crate-name=prefix_table"],
        &root().join("crates/prefix-table/src/lib.rs"),
    );
    let examples = pages()
        .into_iter()
        .flat_map(|path| own_code(&read(&path), "rust"));
    let body = String::from_iter(examples.map(|code| format!("{{\n{code}}}\n")));
    assert!(body.contains("assert"));
    fs::write(
        folder.path().join("pages.rs"),
        format!("fn main() {{\n{body}}}"),
    )
    .unwrap();
    rustc(&["--extern=prefix_table"], "pages.rs".as_ref());
    succeed(&mut Command::new(folder.path().join("pages")));
}

#[test]
#[ignore = "needs Python"]
fn the_python_in_the_pages_runs() {
    let programs = Vec::from_iter(
        pages()
            .iter()
            .map(|path| own_code(&read(path), "python").concat()),
    );
    assert!(programs.concat().contains("assert"));
    for program in programs.iter().filter(|program| !program.is_empty()) {
        succeed(Command::new("python3").args(["-c", program]));
    }
}

#[rstest]
#[ignore = "needs Python, a C++ compiler and a JDK"]
fn what_is_to_be_memorised_is_accepted(#[values("py", "cpp", "java", "rs")] extension: &str) {
    let file = root().join(format!("docs/examples/recipe.{extension}"));
    assert_eq!(kmp_json(&["judge", "28"], Some(&file))["growth"], "linear");
}

#[test]
#[ignore = "needs Python"]
fn each_pitfall_fails_on_the_input_that_its_page_gives() {
    let (page, recipe) = (
        read(&root().join("docs/pitfalls.md")),
        read(&root().join("docs/examples/recipe.py")),
    );
    let sections = Vec::from_iter(
        page.split("\n## ")
            .filter(|section| section.starts_with(char::is_numeric)),
    );
    assert_eq!(sections.len(), 5);
    for section in sections {
        let row = Vec::from_iter(
            section
                .lines()
                .find(|line| line.starts_with("| `"))
                .unwrap()
                .split('`'),
        );
        let [wrong, right] = [row[1], row[3]].map(|line| line.trim_end_matches('…'));
        let at = recipe.rfind(right).unwrap();
        let file = tempfile::Builder::new().suffix(".py").tempfile().unwrap();
        fs::write(
            &file,
            [&recipe[..at], wrong, &recipe[at + right.len()..]].concat(),
        )
        .unwrap();
        let input = &kmp_json(&["judge", "28"], Some(file.path()))["input"];
        for string in input.as_array().unwrap() {
            assert!(
                section.contains(&format!("`{}`", string.as_str().unwrap())),
                "{input} in {section}"
            );
        }
    }
}

#[rstest]
#[case::kmp("kmp", 17, 50)]
#[case::brute_force("brute-force", 0, 210)]
fn the_counts_where_kmp_wins_are_true(
    #[case] approach: &str,
    #[case] table: usize,
    #[case] search: usize,
) {
    let [haystack, needle] = [29, 9].map(|count| "a".repeat(count) + "b");
    let trace = kmp_json(
        &["trace", "28", &haystack, &needle, "--approach", approach],
        None,
    );
    assert_eq!(
        trace["comparisons"],
        json!({ "table": table, "search": search })
    );
    assert!(read(&root().join("docs/algorithm.md")).contains(&format!(" {}", table + search)));
}

#[test]
fn every_figure_is_used() {
    let all = String::from_iter(pages().iter().map(|path| read(path)));
    for figure in files_in("docs/figures", "svg") {
        assert!(
            all.contains(&format!(
                "figures/{})",
                figure.file_name().unwrap().display()
            )),
            "{figure:?}"
        );
    }
}
