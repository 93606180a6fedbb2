//! One of our solutions as a single file for LeetCode.
//!
//! Rust's is assembled from the source files that the tests run. That works on lines, which is safe
//! because rustfmt fixes their shape: an item begins in the first column, and each `use` of a table
//! names one function.

use kmp_trace::table_source;

use crate::approach::Approach;
use crate::problem::Problem;

impl Problem {
    /// `None` if the approach is not written in the language with this extension.
    pub fn export(&self, approach: &Approach, extension: &str) -> Option<String> {
        let source = self.code(approach, extension)?.source;
        if extension != "rs" {
            return Some(source.to_string());
        }
        let without_tests = source.split("\n#[cfg(test)]").next()?;
        Some(assemble(self, without_tests) + &submodules(self, approach, without_tests))
    }
}

fn assemble(problem: &Problem, source: &str) -> String {
    let idea = source.lines().filter_map(|line| line.strip_prefix("//!"));
    let mut file = String::from_iter(idea.map(|line| format!("//{line}\n"))) + "\n";
    let imports = String::from_iter(
        source
            .split_inclusive('\n')
            .filter(|line| line.starts_with("use std::")),
    );
    if !imports.is_empty() {
        file += &(imports + "\n");
    }
    file += &entry_point(problem, source);
    append_with_helpers(&mut file, source);
    file
}

/// The files that the approach declares with `mod`, as inline modules. Their lines keep the
/// breaks that they have as files.
fn submodules(problem: &Problem, approach: &Approach, source: &str) -> String {
    let names = source
        .lines()
        .filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';'));
    String::from_iter(names.filter_map(|name| {
        let lines = problem
            .source(&format!("{}/{name}.rs", approach.module()))?
            .lines();
        let indented = lines.map(|line| format!("    {line}").trim_end().to_string() + "\n");
        Some(format!(
            "\n#[rustfmt::skip]\nmod {name} {{\n{}}}\n",
            String::from_iter(indented)
        ))
    }))
}

/// The crate's `impl Solution`, calling the approach that follows it instead of `kmp`.
fn entry_point(problem: &Problem, approach_source: &str) -> String {
    let lines = problem.source("lib.rs").unwrap_or_default().lines();
    let code = lines
        .skip_while(|line| *line != "impl Solution {")
        .filter(|line| !line.trim_start().starts_with("///"));
    let mut entry = String::from_iter(code.map(|line| line.replace("kmp::", "") + "\n"));
    for name in problem
        .signature
        .parameters
        .iter()
        .map(|parameter| parameter.name)
    {
        if approach_source.contains(&format!("{name}: &str")) {
            entry = entry.replace(&format!("{name}.as_bytes()"), &format!("&{name}"));
        }
    }
    entry
}

fn append_with_helpers(file: &mut String, source: &str) {
    let is_code = |line: &&str| {
        let is_left_out = ["//!", "use ", "mod ", "#[doc(hidden)]"]
            .iter()
            .any(|start| line.starts_with(start));
        !is_left_out || line.starts_with("use self::")
    };
    file.push('\n');
    for line in source
        .lines()
        .filter(is_code)
        .skip_while(|line| line.is_empty())
    {
        *file += line.strip_prefix("pub ").unwrap_or(line);
        file.push('\n');
    }
    let imported = source.lines().filter_map(|line| {
        line.strip_prefix("use ")?
            .strip_suffix(';')?
            .rsplit("::")
            .next()
    });
    for helper in imported.filter_map(table_source) {
        append_with_helpers(file, helper.text);
    }
}
