//! C++, under AddressSanitizer where the compiler has it.

use std::path::Path;
use std::time::Duration;

use anyhow::Result;

use super::{Build, Job, Language, camel_case, lacks_method, parameters};
use crate::judge::MEMORY_LIMIT_MIB;
use crate::judge::runner::{Fault, Program};
use crate::problems::Problem;
use crate::{terminal, text};

pub const CPP: Language = Language {
    name: "cpp",
    endings: &["cpp", "cc", "cxx", "c++"],
    copy_name: "solution.cpp",
    comment: "//",
    skeleton: |problem| {
        let body = "throw logic_error(\"not written yet\");";
        format!(
            "class Solution {{\npublic:\n    {} {{\n        {body}\n    }}\n}};\n",
            signature(problem)
        )
    },
    build,
};

/// Newest first. Every compiler that knows C++23 takes its draft name too.
const STANDARDS: [&str; 3] = ["-std=c++2b", "-std=c++2a", "-std=c++17"];
const SANITIZERS: [&str; 2] = [
    "-fsanitize=address,bounds,return",
    "-fno-sanitize-recover=all",
];

fn signature(problem: &Problem) -> String {
    let parameters = parameters(problem, |name| format!("string {name}"));
    format!(
        "{} {}({parameters})",
        return_type(problem),
        camel_case(problem.method)
    )
}

fn return_type(problem: &Problem) -> &'static str {
    problem.returns.pick("int", "bool", "string")
}

fn build(job: &Job) -> Result<Build> {
    let advice = "install g++ or clang (on macOS: xcode-select --install)";
    let (compiler, _) = job.find_tool(&["c++", "g++", "clang++"], &["--version"], advice)?;
    job.write(CPP.copy_name, job.source)?;
    job.write("driver.hpp", include_str!("drivers/driver.hpp"))?;
    // Stands in where the compiler has none; the driver has included the headers already.
    job.write("fallback/bits/stdc++.h", "")?;
    let arguments = (0..job.problem.params.len()).map(|index| format!("kmp_strings[{index}]"));
    // The call comes before the file as a template, out of reach of macros like `#define int long`.
    let root = format!(
        "#include \"driver.hpp\"\n\
         template <class S> {} kmp_call(S& kmp_solution, string* kmp_strings) {{ return kmp_solution.{}({}); }}\n\
         void kmp_start(char**);\nint main(int, char** arguments) {{ kmp_start(arguments); }}\n\
         #define main kmp_own_main\n#include \"{}\"\n\
         void kmp_start(char** kmp_arguments) {{ kmp_judge::serve<Solution>(kmp_arguments, kmp_call<Solution>); }}\n",
        return_type(job.problem),
        camel_case(job.problem.method),
        text::join(arguments, ", "),
        CPP.copy_name,
    );
    job.write("kmp_judge.cpp", &root)?;

    let mut flags = supported_flags(job, &compiler)?;
    // The assertions catch an index that is past the end, but inside the allocation.
    flags.extend([
        "-D_GLIBCXX_ASSERTIONS",
        "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST",
    ]);
    // Unoptimised, it compiles a second sooner, and a loop that never ends is not removed.
    flags.extend([
        "-O0",
        "-g1",
        "-w",
        "-idirafter",
        "fallback",
        "kmp_judge.cpp",
        "-o",
        "judged",
    ]);
    if let Err(errors) = job.run(&compiler, &flags)? {
        return Ok(explain(&errors, job.problem));
    }
    let options = format!(
        "detect_leaks=0:handle_abort=1:handle_sigill=1:allow_addr2line=1:quarantine_size_mb=8:\
         malloc_context_size=0:detect_stack_use_after_return=0:max_allocation_size_mb={MEMORY_LIMIT_MIB}"
    );
    Ok(Build::ready(Program {
        environment: vec![("ASAN_OPTIONS", options)],
        // The sanitizer's shadow is an eighth of what it watches.
        overhead_mib: MEMORY_LIMIT_MIB / 8 + 32,
        warm_up: Duration::from_millis(500),
        read_crash,
        ..job.program(job.executable("judged"), &[])
    }))
}

fn supported_flags(job: &Job, compiler: &Path) -> Result<Vec<&'static str>> {
    job.write("probe.cpp", "int main() {}\n")?;
    let works = |flags: &[&str]| -> Result<bool> {
        let compiled = job.run(compiler, &[flags, &["probe.cpp", "-o", "probe"]].concat())?;
        Ok(compiled.is_ok() && job.run(&job.executable("probe"), &[])?.is_ok())
    };
    for sanitizers in [&SANITIZERS[..], &[]] {
        for standard in STANDARDS {
            let flags = [&[standard], sanitizers].concat();
            if works(&flags)? {
                if sanitizers.is_empty() {
                    let warning = "this compiler has no working AddressSanitizer, so reading or \
                                   writing out of bounds may go unnoticed";
                    terminal::tell("warning", warning);
                }
                return Ok(flags);
            }
        }
    }
    anyhow::bail!(
        "{} cannot build C++17; install a newer g++ or clang",
        compiler.display()
    )
}

fn explain(errors: &str, problem: &Problem) -> Build {
    let is_users_error = |line: &str| {
        !line.starts_with("kmp_judge") && !line.starts_with("driver.hpp") && line.contains("error")
    };
    let lines = errors
        .lines()
        .filter(|line| !line.contains("kmp_") && !line.contains("driver.hpp"));
    let own = text::join(lines, "\n");
    if errors.contains("No such file") || errors.contains("file not found") {
        Build::needs_more(&own)
    } else if errors
        .lines()
        .any(|line| is_users_error(line) && !line.ends_with("generated."))
    {
        Build::Failed(own)
    } else {
        Build::Failed(lacks_method(&signature(problem)))
    }
}

fn read_crash(stderr: &str) -> Option<Fault> {
    let too_much = [
        "allocation-size-too-big",
        "exceeds maximum supported size",
        "out of memory",
        "std::bad_alloc",
    ];
    if too_much.iter().any(|sign| stderr.contains(sign)) {
        return Some(Fault::OutOfMemory);
    }
    let after = |sign: &str| {
        stderr
            .split_once(sign)
            .and_then(|(_, rest)| rest.lines().next())
    };
    let message = if let Some(check) = after("runtime error: ") {
        check.to_string()
    } else if let Some(assertion) = after("ssertion ") {
        let is_index = assertion.contains("size()") || assertion.contains("out of bounds");
        format!(
            "{}assertion {assertion}",
            if is_index {
                "index out of bounds: "
            } else {
                ""
            }
        )
    } else if let Some(exception) =
        after("throwing an instance of ").or(after("uncaught exception of type "))
    {
        format!(
            "uncaught exception {exception}{}",
            after("what(): ").unwrap_or("")
        )
    } else {
        let report = after("ERROR: AddressSanitizer: ")?;
        format!(
            "AddressSanitizer: {}",
            report.split(" on ").next().unwrap_or(report)
        )
    };
    let line = stderr.split(CPP.copy_name).skip(1).find_map(|rest| {
        rest.strip_prefix(':')?
            .split(|letter: char| !letter.is_ascii_digit())
            .next()?
            .parse()
            .ok()
    });
    Some(Fault::Crash {
        message,
        line: line.filter(|&line| line > 0),
    })
}
