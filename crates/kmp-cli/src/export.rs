//! Assembles one file for LeetCode from the source files that the tests run.
//!
//! It works on lines, which is safe because rustfmt fixes their shape: an item begins in the first
//! column, and each `use` of a table names one function.

use crate::problems::{Approach, Problem};

pub fn export(problem: &Problem, approach: &Approach) -> String {
    let source = problem.source_of(approach);
    let idea = source.lines().filter_map(|line| line.strip_prefix("//!"));
    let mut file = format!("// {}. {}\n//\n", problem.number, problem.title);
    file.extend(idea.map(|line| format!("//{line}\n")));
    file += "\n";
    file += &entry_point(problem, source);
    append_with_helpers(&mut file, source);
    file
}

/// The crate's `impl Solution`, calling the approach that follows it instead of `kmp`.
fn entry_point(problem: &Problem, approach_source: &str) -> String {
    let lines = problem.source("lib.rs").lines();
    let code = lines
        .skip_while(|line| *line != "impl Solution {")
        .filter(|line| !line.trim_start().starts_with("///"));
    let mut entry = String::from_iter(code.map(|line| line.replace("kmp::", "") + "\n"));
    for param in problem.params {
        if approach_source.contains(&format!("{param}: &str")) {
            entry = entry.replace(&format!("{param}.as_bytes()"), &format!("&{param}"));
        }
    }
    entry
}

fn append_with_helpers(file: &mut String, source: &str) {
    let code = source
        .lines()
        .filter(|line| !line.starts_with("//!") && helper_name(line).is_none());
    file.push('\n');
    for line in code.skip_while(|line| line.is_empty()) {
        *file += line.strip_prefix("pub ").unwrap_or(line);
        file.push('\n');
    }
    for helper in source.lines().filter_map(helper_name) {
        append_with_helpers(file, table_source(helper).1);
    }
}

fn helper_name(line: &str) -> Option<&str> {
    let path = line
        .strip_prefix("use prefix_table::")
        .or(line.strip_prefix("use crate::"))?;
    path.strip_suffix(';')
}

/// The name and text of the file in `prefix-table` that defines a function.
pub fn table_source(function: &str) -> (&'static str, &'static str) {
    let definition = format!("pub fn {function}<");
    let found = prefix_table::sources::FILES
        .iter()
        .find(|(_, source)| source.contains(&definition));
    *found.expect("the tests export every approach")
}
