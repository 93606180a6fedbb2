//! Rust, built as LeetCode builds it. The file becomes a module, and keeps its line numbers.

mod entry;

use std::thread;

use anyhow::Result;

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

fn signature(problem: &Problem) -> String {
    let parameters = parameters(problem, |name| format!("{name}: String"));
    let returns = problem.returns.pick("i32", "bool", "String");
    format!("pub fn {}({parameters}) -> {returns}", problem.method)
}

fn build(job: &Job) -> Result<Build> {
    let (rustc, _) = job.find_tool(
        &["rustc"],
        &["--version"],
        "install Rust from https://rustup.rs",
    )?;
    let Some(source) = entry::attach(job.source, job.problem) else {
        return Ok(Build::Failed(lacks_method(&signature(job.problem))));
    };
    job.write(RUST.copy_name, &source)?;
    job.write("kmp_judge.rs", include_str!("drivers/driver.rs"))?;
    let root = format!(
        "#[macro_use] mod kmp_judge;\nmod solution;\npub struct Solution;\n\
         const MEMORY_LIMIT: usize = {MEMORY_LIMIT_MIB} << 20;\n\
         #[global_allocator] static HEAP: kmp_judge::Heap<MEMORY_LIMIT> = kmp_judge::Heap;\n\
         fn main() {{ kmp_judge::main::<kmp_judge::Judged>() }}\n"
    );
    job.write("main.rs", &root)?;

    let compile = |name: &str, flags: [&str; 2]| -> Result<Result<Program, String>> {
        let executable = job.executable(name);
        let output = format!("-o{name}{}", std::env::consts::EXE_SUFFIX);
        let common = [
            "--edition=2024",
            "--cap-lints=allow",
            "-Cdebug-assertions=off",
            "-Cdebuginfo=line-tables-only",
        ];
        let compiled = job.run(
            &rustc,
            &[&common[..], &flags, &[&output, "main.rs"]].concat(),
        )?;
        Ok(compiled.map(|_| Program {
            environment: vec![("RUST_BACKTRACE", "0".into())],
            // The driver counts the heap exactly; this is for the stack.
            overhead_mib: 128,
            read_crash,
            ..job.program(executable, &[])
        }))
    };
    let (program, checked) = thread::scope(|scope| {
        let checked = scope.spawn(|| compile("checked", ["-Copt-level=0", "-Coverflow-checks=on"]));
        (
            compile("judged", ["-Copt-level=2", "-Coverflow-checks=off"]),
            checked.join(),
        )
    });
    let overflow_check = checked.expect("compiling does not panic")?.ok();
    match program? {
        Ok(program) => Ok(Build::Ready {
            program,
            overflow_check,
        }),
        Err(errors) if errors.contains("error: linker `") => {
            anyhow::bail!("rustc has no linker; install your system's C compiler\n{errors}")
        }
        Err(errors) => Ok(explain(&errors, job.problem)),
    }
}

fn explain(errors: &str, problem: &Problem) -> Build {
    let is_users = |error: &&str| {
        error.starts_with("error")
            && !error.contains("kmp_judge")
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
        is_import || signs.iter().any(|sign| error.contains(sign))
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
