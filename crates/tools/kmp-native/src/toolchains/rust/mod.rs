//! Runs rustc, and reads its errors.

mod crates;
mod entry;

use anyhow::{Result, bail};
use kmp_judge::diagnostics::location;
use kmp_judge::{BuildProfile, MEMORY_LIMIT_MIB, ToolVersion, Verdict};
use kmp_messages::{Message, id};
use kmp_values::text;

use crate::context::{BuildContext, Built};
use crate::program::Executable;
use crate::toolchain::Toolchain;
use crate::tools;

pub(super) const TOOLCHAIN: Toolchain = Toolchain {
    build,
    version,
    advice: ADVICE,
};

const ADVICE: Message = id::install_rust;
/// The driver counts the heap exactly, so this is for the stack.
const OVERHEAD_MIB: u64 = 128;

fn version(context: &BuildContext) -> Option<ToolVersion> {
    let rustc = tools::find(&["rustc"], ADVICE).ok()?;
    let here = context
        .run(context.command(rustc, ["--version"]))
        .ok()?
        .ok()?;
    let features: &[(_, &[_])] = &[
        ("1.87", &["is_multiple_of"]),
        ("1.88", &["`let` expressions in this position are unstable"]),
    ];
    Some(ToolVersion {
        tool: "Rust",
        here,
        on_leetcode: "1.88",
        features,
    })
}

fn build(context: &BuildContext) -> Result<Built> {
    let rustc = tools::find(&["rustc"], ADVICE)?;
    for (index, file) in context.files() {
        entry::write_with_call(context, index, file)?;
    }
    context.write_own(
        "kmp_judge.rs",
        &[include_str!("driver.rs"), include_str!("prelude.rs")].join("\n"),
    )?;
    let mut root = crate_root(context.units.len());
    if context.has_probes() {
        context.write_own("kmp_probes.rs", include_str!("probes.rs"))?;
        root += "mod kmp_probes;\n";
    }
    let libraries = crates::libraries(context)?;
    let compile = |attribute: &str| {
        context.write_own("main.rs", &[attribute, &root].concat())?;
        let mut command = context.command(&rustc, flags(context.profile));
        command.args(&libraries.flags);
        context.run(command)
    };
    let mut compiled = compile("#[macro_use] ")?;
    // A file that imports the print macros by name clashes with the driver's, and keeps its own.
    if compiled
        .as_ref()
        .is_err_and(|errors| errors.contains("E0659"))
    {
        compiled = compile("")?;
    }
    match compiled {
        Err(errors) if context.is_batch() => return Ok(Err(errors)),
        Err(errors) => match libraries.cure_for(&errors) {
            Some(advice) => bail!(advice),
            None => {
                return Ok(Err(
                    users_errors(context, &errors).unwrap_or_else(|| context.lacks_method())
                ));
            }
        },
        Ok(_) => {}
    }
    let mut program = context.program(context.executable("main"), &[]);
    program
        .environment
        .push(("RUST_BACKTRACE", Some("0".into())));
    Ok(Ok(Executable {
        overhead_mib: OVERHEAD_MIB,
        read_crash,
        checks_overflow: context.profile == BuildProfile::Verdict,
        ..program
    }))
}

/// Each file implements a `Solution` of its own.
fn crate_root(files: usize) -> String {
    let module = |index| {
        format!(
            "#[path = \"\"] mod kmp_{index} {{ pub struct Solution; pub use crate::{{ListNode, TreeNode}}; pub mod solution{index}; }}\n"
        )
    };
    let calls =
        (0..files).map(|index| format!("<kmp_judge::Judged<{index}> as kmp_judge::Entry>::call"));
    format!(
        "mod kmp_judge;\npub use kmp_judge::{{ListNode, TreeNode}};\n{}\
         #[global_allocator] static KMP_HEAP: kmp_judge::Heap<{{ {MEMORY_LIMIT_MIB} << 20 }}> = kmp_judge::Heap;\n\
         fn main() {{ kmp_judge::main(&[{}]) }}\n",
        String::from_iter((0..files).map(module)),
        text::join(calls, ", ")
    )
}

fn flags(profile: BuildProfile) -> Vec<&'static str> {
    let checks = if profile == BuildProfile::Verdict {
        "-Coverflow-checks=on"
    } else {
        "-Coverflow-checks=off"
    };
    let rest = match profile {
        BuildProfile::Batch { .. } | BuildProfile::Probes => [
            "--error-format=short",
            "-Cdebug-assertions=off",
            "-Ccodegen-units=1",
        ],
        _ => [
            "-Copt-level=2",
            "-Cpanic=abort",
            "-Cdebuginfo=line-tables-only",
        ],
    };
    [
        &[
            "--edition=2024",
            "--cap-lints=allow",
            "-Clto=off",
            "main.rs",
            checks,
        ][..],
        &rest,
    ]
    .concat()
}

/// Those in the user's file or in none. `None` if all are in our call, so that the signature is wrong.
fn users_errors(context: &BuildContext, errors: &str) -> Option<String> {
    let errors = errors
        .replace(&context.own("kmp_0::solution0::"), "")
        .replace(&context.own("kmp_0::"), "");
    let is_users = |error: &&str| {
        let place = error
            .lines()
            .find(|line| line.trim_start().starts_with("--> "));
        error.starts_with("error")
            && !error.starts_with("error: aborting")
            && place.is_none_or(|place| location(place).is_some())
    };
    Some(text::join(errors.split("\n\n").filter(is_users), "\n\n")).filter(|own| !own.is_empty())
}

fn read_crash(stderr: &str) -> Option<Verdict> {
    if stderr.contains("has overflowed its stack") {
        return Some(Verdict::stack_overflow());
    }
    stderr
        .contains("memory allocation of")
        .then_some(Verdict::MemoryLimit)
}
