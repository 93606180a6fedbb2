//! Runs swiftc, and reads its errors.

mod crash;
mod driver_module;
mod packages;
mod source;
mod string_index;

use anyhow::Result;
use kmp_judge::ToolVersion;
use kmp_judge::diagnostics::location;
use kmp_messages::{Message, id};
use kmp_values::text;

use crate::context::{BuildContext, Built, Output};
use crate::program::Executable;
use crate::toolchain::Toolchain;
use crate::tools;

pub(super) const TOOLCHAIN: Toolchain = Toolchain {
    build,
    version,
    advice: ADVICE,
};

const ADVICE: Message = id::install_swift;
const FLAGS: &str = "-wmo -suppress-warnings -diagnostic-style llvm -module-name kmp_program -I . kmp_driver.o main.swift";
/// Only on Linux does the runtime give any program a backtrace, with the reason and the line of a
/// trap. Elsewhere the debug configuration gives the reason.
const VERDICT_FLAGS: &str = if cfg!(target_os = "linux") {
    "-O -g -Xcc -fno-omit-frame-pointer"
} else {
    "-O -assert-config Debug"
};
const BACKTRACE: &str =
    "enable=yes,interactive=no,color=no,registers=none,images=none,threads=crashed";
const FOUNDATION_OVERHEAD_MIB: u64 = 128;

fn version(context: &BuildContext) -> Option<ToolVersion> {
    let swiftc = context.command(tools::find(&["swiftc"], ADVICE).ok()?, ["--version"]);
    let said = context.run(swiftc).ok()?.ok()?;
    Some(ToolVersion {
        tool: "Swift",
        here: said.split_once("Swift version")?.1.into(),
        on_leetcode: "6.0",
        features: &[("5.7", &["firstRange"]), ("6.0", &["count(where:"])],
    })
}

fn build(context: &BuildContext) -> Result<Built> {
    match compile(context)? {
        Err(errors) if context.is_batch() => return Ok(Err(error_lines(&errors).join("\n"))),
        Err(errors) => {
            let errors = users_errors(context, &errors).unwrap_or_else(|| context.lacks_method());
            packages::refuse_if_needed(context, &errors)?;
            return Ok(Err(errors));
        }
        Ok(_) => string_index::note_where_slow(context),
    }
    let mut program = context.program(context.executable("program"), &[]);
    let backtrace = if context.is_batch() {
        "enable=no"
    } else {
        BACKTRACE
    };
    program
        .environment
        .push(("SWIFT_BACKTRACE", Some(backtrace.into())));
    Ok(Ok(Executable {
        overhead_mib: FOUNDATION_OVERHEAD_MIB,
        read_crash: crash::read,
        ..program
    }))
}

fn compile(context: &BuildContext) -> Result<Output> {
    let swiftc = tools::find(&["swiftc"], ADVICE)?;
    if let Err(errors) = driver_module::provide(context, &swiftc)? {
        return Ok(Err(errors));
    }
    for (index, _) in context.files() {
        context.write(&context.file_name(index), &source::adapted(context, index))?;
    }
    let loaders = (0..context.units.len()).map(|index| format!("kmp_load{index}"));
    context.write_own(
        "main.swift",
        &format!(
            "import kmp_driver\nkmp_main([{}])\n",
            text::join(loaders, ", ")
        ),
    )?;

    let mut command = context.command(swiftc, context.own(FLAGS).split(' '));
    if !context.is_batch() {
        command.args(VERDICT_FLAGS.split(' '));
    }
    command
        .args(context.file_names())
        .arg("-o")
        .arg(context.executable("program"));
    context.run(command)
}

/// A note, and the code that is quoted, may be about a place that is not at fault.
fn error_lines(errors: &str) -> Vec<&str> {
    errors
        .lines()
        .filter(|line| line.contains(": error: "))
        .collect()
}

/// The errors in the user's file, each with its line of code below it. `None` if all are in our
/// call, so that the signature is wrong.
fn users_errors(context: &BuildContext, errors: &str) -> Option<String> {
    let with_its_line = |error: &str| {
        let at = location(error)?;
        let code = context
            .first_file()
            .text()
            .lines()
            .nth(at.line.checked_sub(1)?);
        Some(format!("{error}\n{}\n", code.unwrap_or_default()))
    };
    let all = error_lines(errors);
    let theirs = String::from_iter(all.iter().filter_map(|error| with_its_line(error)));
    match theirs.is_empty() {
        false => Some(theirs),
        true if all.iter().any(|error| error.starts_with(source::CALL_FILE)) => None,
        true => Some(errors.into()),
    }
}
