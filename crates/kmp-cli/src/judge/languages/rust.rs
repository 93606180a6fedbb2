//! Rust, with LeetCode's edition and optimisation. The file becomes a module, and keeps its line numbers.

mod entry;

use anyhow::{Result, anyhow};

use super::{Build, Job, Language, lacks_method, parameters};
use crate::judge::MEMORY_LIMIT_MIB;
use crate::judge::runner::{Fault, Program};
use crate::problems::Problem;

pub const RUST: Language = Language {
    name: "rust",
    endings: &["rs"],
    copy_name: "solution.rs",
    comment: "//",
    skeleton: |problem| {
        format!(
            "impl Solution {{\n    {} {{\n        todo!()\n    }}\n}}\n",
            signature(problem)
        )
    },
    build,
};

/// An error that shows one of these is in the attached call, so the signature is at fault.
const NAMES_IN_THE_CALL: [&str; 3] = ["kmp_strings", "Judged", "kmp_judge::Answer"];

fn signature(problem: &Problem) -> String {
    let parameters = parameters(problem, |name| format!("{name}: String"));
    let returns = problem.returns.pick("i32", "bool", "String");
    format!("pub fn {}({parameters}) -> {returns}", problem.method)
}

fn build(job: &Job) -> Result<Build> {
    let Some(source) = entry::attach(job.source, job.problem) else {
        return Ok(Build::Failed(lacks_method(&signature(job.problem))));
    };
    job.write(RUST.copy_name, &source)?;
    job.write("kmp_judge.rs", include_str!("drivers/driver.rs"))?;
    let root = format!(
        "mod kmp_judge;\nmod solution;\npub struct Solution;\n\
         const MEMORY_LIMIT: usize = {MEMORY_LIMIT_MIB} << 20;\n\
         #[global_allocator] static HEAP: kmp_judge::Heap<MEMORY_LIMIT> = kmp_judge::Heap;\n\
         fn main() {{ kmp_judge::main::<kmp_judge::Judged>() }}\n"
    );
    job.write("main.rs", &format!("#[macro_use] {root}"))?;
    let mut compiled = compile(job, "-Coverflow-checks=on")?;
    // A file that imports the print macros by name clashes with the driver's, and keeps its own.
    if compiled
        .as_ref()
        .is_err_and(|errors| errors.contains("E0659"))
    {
        job.write("main.rs", &root)?;
        compiled = compile(job, "-Coverflow-checks=on")?;
    }

    match compiled {
        Ok(program) => Ok(Build::Ready {
            program,
            unchecked: Some(|job| {
                compile(job, "-Coverflow-checks=off")?.map_err(|errors| anyhow!(errors))
            }),
        }),
        Err(errors) if errors.contains("error: linker `") => {
            anyhow::bail!("rustc has no linker; install your system's C compiler\n{errors}")
        }
        Err(errors) => Ok(explain(&errors, job.problem)),
    }
}

fn compile(job: &Job, overflow_checks: &str) -> Result<Result<Program, String>> {
    let (rustc, _) = job.find_tool(
        &["rustc"],
        &["--version"],
        "install Rust from https://rustup.rs",
    )?;
    let as_leetcode = [
        "--edition=2024",
        "-Copt-level=2",
        "--cap-lints=allow",
        overflow_checks,
    ];
    let quickly = [
        "-Clto=off",
        "-Cpanic=abort",
        "-Cdebuginfo=line-tables-only",
        "main.rs",
    ];
    let compiled = job.run(&rustc, &[as_leetcode, quickly].concat())?;
    let mut program = job.program(job.executable("main"), &[]);
    program.environment.push(("RUST_BACKTRACE", "0".into()));
    // The driver counts the heap exactly; the overhead is for the stack.
    Ok(compiled.map(|_| Program {
        overhead_mib: 128,
        read_crash,
        ..program
    }))
}

fn explain(errors: &str, problem: &Problem) -> Build {
    let is_users = |error: &&str| {
        error.starts_with("error")
            && !NAMES_IN_THE_CALL.iter().any(|name| error.contains(name))
            && !error.starts_with("error: aborting")
    };
    let own = Vec::from_iter(errors.split("\n\n").filter(is_users));
    let is_missing_file = |error: &&str| {
        let heading = error.lines().next().unwrap_or("");
        let is_import = heading.contains("E0432") && !heading.contains("`std::");
        let signs = [
            "E0583",
            "E0463",
            "couldn't read",
            "unlinked crate",
            "in the crate root",
            "too many leading",
        ];
        let is_forgotten_use = error.contains("consider importing");
        !is_forgotten_use && (is_import || signs.iter().any(|sign| error.contains(sign)))
    };
    if own.is_empty() {
        Build::Failed(lacks_method(&signature(problem)))
    } else if own.iter().any(is_missing_file) {
        Build::needs_more(&own.join("\n\n"))
    } else {
        Build::Failed(own.join("\n\n"))
    }
}

fn read_crash(stderr: &str) -> Option<Fault> {
    if stderr.contains("has overflowed its stack") {
        let message = "stack overflow: the recursion is too deep, or never ends".into();
        return Some(Fault::Crash {
            message,
            line: None,
        });
    }
    stderr
        .contains("memory allocation of")
        .then_some(Fault::OutOfMemory)
}
