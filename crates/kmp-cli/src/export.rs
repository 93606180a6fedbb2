//! Gives one of our solutions as a single file for LeetCode.
//!
//! Rust's is assembled from the source files that the tests run. That works on lines, which is safe
//! because rustfmt fixes their shape: an item begins in the first column, and each `use` of a table
//! names one function.

use anyhow::{Context, Result};
use kmp_judge::{Language, languages};
use kmp_messages::{id, message};
use kmp_trace::{Code, table_source};
use kmp_values::text;

use kmp_problems::{Approach, DEFAULT_APPROACH, Problem};

pub(crate) fn export(
    problem: &Problem,
    approach: &Approach,
    language: &Language,
) -> Result<String> {
    let in_language =
        |approach: &Approach, language: &Language| problem.code(approach, language.extensions[0]);
    let Code { source, .. } = in_language(approach, language).with_context(|| {
        let languages = |approach| {
            text::list(
                languages::ALL
                    .iter()
                    .filter(|language| in_language(approach, language).is_some())
                    .map(|language| language.name),
                id::list_and,
            )
        };
        let default = problem.approach(DEFAULT_APPROACH).unwrap_or(approach);
        message!(
            no_such_export,
            number = problem.number,
            approach = approach.name,
            language = language.name,
            languages = languages(default)
        )
    })?;
    let heading = format!(
        "{0} {1}. {2}\n{0}\n",
        language.comment, problem.number, problem.title
    );
    Ok(heading
        + &if language.extensions[0] == "rs" {
            assemble(problem, &source)
        } else {
            source.to_string()
        })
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
        !["//!", "use ", "#[doc(hidden)]"]
            .iter()
            .any(|start| line.starts_with(start))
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
    for (_, helper) in imported.filter_map(table_source) {
        append_with_helpers(file, helper);
    }
}
