//! A learner meets one form of the table and one of the search, in every page and every solution.

use kmp_problems::{PROBLEMS, Problem};
use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{read, root};

use crate::markdown::files_in;

/// These show other people's forms, under the names that those use.
const PAGES_OF_OTHER_FORMS: [&str; 2] = ["conventions.md", "algorithm.md"];

fn export(problem: &Problem, approach: &str, extension: &str) -> String {
    let approach = problem.approach(approach).unwrap();
    problem.export(approach, extension).unwrap()
}

fn example(name: &str, extension: &str) -> String {
    read(&root().join(format!("docs/examples/{name}.{extension}")))
}

/// Each line that has code, without its comment and its margin.
fn code(source: &str) -> Vec<&str> {
    let lines = source
        .lines()
        .flat_map(|line| line.split("//").next()?.split('#').next());
    let is_code = |line: &&str| !line.is_empty() && !line.starts_with("\"\"\"");
    lines.map(str::trim).filter(is_code).collect()
}

/// The names in each line that uses the variable. Java reads a string and an array differently.
fn lines_with<'a>(source: &'a str, variable: &str) -> Vec<Vec<&'a str>> {
    let words = |line: &'a str| {
        let words = line.split(|symbol: char| !symbol.is_alphanumeric());
        words
            .filter(|word| !["", "charAt"].contains(word))
            .collect::<Vec<_>>()
    };
    let lines = code(source).into_iter().map(words);
    lines
        .filter(|words| words.contains(&variable) && words[0] != "return")
        .collect()
}

#[rstest]
fn the_pages_show_the_solution_to_28(#[values("py", "cpp", "java", "rs")] extension: &str) {
    let solution = export(PROBLEMS[0], "kmp", extension);
    let halves = example("search", extension) + &example("table", extension);
    for variable in ["matched", "border"] {
        let expected = lines_with(&solution, variable);
        assert_eq!(
            lines_with(&example("recipe", extension), variable),
            expected
        );
        assert_eq!(lines_with(&halves, variable), expected);
    }
}

#[rstest]
fn every_solution_has_the_templates_table(#[values("py", "cpp", "java", "rs")] extension: &str) {
    let template = example("table", extension);
    let table = lines_with(&template, "border");
    for problem in PROBLEMS {
        let solution = export(problem, "kmp", extension);
        assert!(
            lines_with(&solution, "border").ends_with(&table),
            "{solution}"
        );
    }
}

/// Only the first occurrence decides a verdict on 28. All of them decide one on 1668 and on 3008.
#[rstest]
fn every_occurrence_is_found_by_one_function(#[values("py", "cpp", "java", "rs")] extension: &str) {
    let function = |problem: &str, approach: &str| {
        let solution = export(kmp_problems::find(problem).unwrap(), approach, extension);
        let heading = solution.rfind(" occurrences").unwrap();
        code(&solution[heading..]).join("\n")
    };
    let shown = function("28", "every-occurrence");
    assert!(shown.contains("end + 1 - matched"), "{shown}");
    assert_eq!(function("1668", "kmp"), shown);
    assert_eq!(function("3008", "kmp"), shown);
}

#[test]
fn no_page_of_the_course_calls_the_matched_length_j() {
    for path in [files_in("docs", "md"), files_in("docs/zh", "md")].concat() {
        let page = read(&path);
        let has_j = page
            .split(|symbol: char| !symbol.is_ascii_alphanumeric())
            .any(|word| word == "j");
        let may_have_it = PAGES_OF_OTHER_FORMS.iter().any(|name| path.ends_with(name));
        assert!(may_have_it || !has_j, "{path:?}");
    }
}
