//! Java. The driver finds the method by reflection, in whichever class has it.

use std::time::Duration;

use anyhow::Result;

use super::{Build, Job, Language, camel_case, lacks_method, parameters};
use crate::judge::MEMORY_LIMIT_MIB;
use crate::judge::runner::Program;
use crate::problems::Problem;

pub const JAVA: Language = Language {
    name: "java",
    endings: &["java"],
    copy_name: "Solution.java",
    comment: "//",
    skeleton: |problem| {
        let body = "throw new UnsupportedOperationException(\"not written yet\");";
        format!(
            "class Solution {{\n    {} {{\n        {body}\n    }}\n}}\n",
            signature(problem)
        )
    },
    build,
};

const IMPLICIT_IMPORTS: &str =
    "import java.util.*; import java.util.function.*; import java.util.stream.*; ";
/// The JVM starts sooner with these, and leaves no file behind.
const JVM_FLAGS: [&str; 3] = ["-XX:+UseSerialGC", "-XX:-UsePerfData", "-Duser.language=en"];

fn signature(problem: &Problem) -> String {
    let parameters = parameters(problem, |name| format!("String {name}"));
    let returns = problem.returns.pick("int", "boolean", "String");
    format!(
        "public {returns} {}({parameters})",
        camel_case(problem.method)
    )
}

fn build(job: &Job) -> Result<Build> {
    let advice = "install a JDK, such as your package manager's OpenJDK";
    let (javac, _) = job.find_tool(&["javac"], &["-J-XX:-UsePerfData", "-version"], advice)?;
    let (java, _) = job.find_tool(&["java"], &["-XX:-UsePerfData", "-version"], advice)?;
    job.write(
        JAVA.copy_name,
        &format!("{IMPLICIT_IMPORTS}{}", without_file_rules(job.source)),
    )?;
    job.write("KmpJudge.java", include_str!("drivers/KmpJudge.java"))?;

    let for_javac = JVM_FLAGS.map(|flag| format!("-J{flag}"));
    let mut flags = Vec::from_iter(for_javac.iter().map(String::as_str));
    flags.extend([
        "-J-XX:TieredStopAtLevel=1",
        "-proc:none",
        "-nowarn",
        "-encoding",
        "UTF-8",
        "-cp",
        ".",
    ]);
    flags.extend([JAVA.copy_name, "KmpJudge.java"]);
    if let Err(errors) = job.run(&javac, &flags)? {
        let errors = errors.replace(IMPLICIT_IMPORTS, "").replace("\r\n", "\n");
        return Ok(if errors.contains("does not exist\nimport") {
            Build::needs_more(&errors)
        } else {
            Build::Failed(errors)
        });
    }

    // The heap is limited, not the address space, which the JVM reserves by the gigabyte.
    let heap = format!("-Xmx{MEMORY_LIMIT_MIB}m");
    let (method, lacks_method) = (
        camel_case(job.problem.method),
        lacks_method(&signature(job.problem)),
    );
    let arity = job.problem.params.len().to_string();
    let rest = [
        &heap,
        "-XX:-OmitStackTraceInFastThrow",
        "-cp",
        ".",
        "KmpJudge",
        &method,
        &arity,
        &lacks_method,
    ];
    Ok(Build::ready(Program {
        overhead_mib: 256,
        warm_up: Duration::from_secs(1),
        ..job.program(java, &[&JVM_FLAGS[..], &rest].concat())
    }))
}

/// Blanks the `package` line and each outermost `public`, which tie a class to its file's path.
fn without_file_rules(source: &str) -> String {
    let is_word = |letter: char| letter.is_alphanumeric() || letter == '_' || letter == '$';
    let (mut result, mut rest, mut depth) = (String::new(), source, 0);
    while let Some(first) = rest.chars().next() {
        let through = |skip: usize, end: &str| {
            rest[skip..]
                .find(end)
                .map_or(rest.len(), |at| skip + at + end.len())
        };
        let word = &rest[..rest.find(|letter| !is_word(letter)).unwrap_or(rest.len())];
        let length = match first {
            _ if rest.starts_with("//") => through(2, "\n"),
            _ if rest.starts_with("/*") => through(2, "*/"),
            _ if rest.starts_with("\"\"\"") => through(3, "\"\"\""),
            '"' | '\'' => literal_length(rest),
            _ if depth == 0 && word == "package" => through(0, ";"),
            _ => word.len().max(first.len_utf8()),
        };
        let (token, after) = rest.split_at(length);
        depth += i32::from(token == "{") - i32::from(token == "}");
        if depth == 0 && matches!(word, "package" | "public") {
            result.extend(
                token
                    .chars()
                    .map(|letter| if letter == '\n' { letter } else { ' ' }),
            );
        } else {
            result += token;
        }
        rest = after;
    }
    result
}

fn literal_length(text: &str) -> usize {
    let (bytes, mut at) = (text.as_bytes(), 1);
    while at < bytes.len() && bytes[at] != bytes[0] && bytes[at] != b'\n' {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    bytes.len().min(at + 1)
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;

    #[test]
    fn blanks_only_what_names_the_file() {
        let source = "/* public { */ package a.b;\npublic class A { char c = '}'; public String s = \"\\\"}\"; }";
        let expected = source.replace("package a.b;\npublic", "            \n      ");
        assert_eq!(super::without_file_rules(source), expected);
    }
}
