//! Rust, with LeetCode's edition and optimisation. The file becomes a module, and keeps its line numbers.

mod crates;
mod entry;

use anyhow::Result;
use kmp_code::{Blocks, Dialect, Rewrite};
use kmp_values::{Signature, Type, text};

use crate::compile::context::{
    self, BuildContext, BuildProfile, Built, each_parameter, lacks_method, needs_more,
};
use crate::compile::language::{Age, Language};
use crate::run::program::Program;
use crate::run::verdict::{MEMORY_LIMIT_MIB, Verdict};

pub const RUST: Language = Language {
    name: "rust",
    extensions: &["rs"],
    dialect: &DIALECT,
    class: Some("impl Solution"),
    tree_node: "val, left and right, each child an Option<Rc<RefCell<TreeNode>>>",
    skeleton: |signature| {
        let imports = if signature.takes(Type::Tree) {
            "use std::cell::RefCell;\nuse std::rc::Rc;\n\n"
        } else {
            ""
        };
        format!(
            "{imports}impl Solution {{\n    {} {{\n        todo!()\n    }}\n}}\n",
            heading(signature)
        )
    },
    build,
    advice: "install Rust 1.85 or later from https://rustup.rs, and the C compiler that it links with",
    age: Age {
        signs: &["E0658", "E0599"],
        versions: |job| {
            let rustc = context::tool(&["rustc"], "").ok()?;
            Some((
                "Rust",
                job.run(job.command(rustc, ["--version"])).ok()?.ok()?,
                "1.88",
            ))
        },
    },
    batch: 240,
    spare_fuel: 200_000,
};

const NARROW: &str = "a type that is too narrow";
const DIALECT: Dialect = Dialect {
    blocks: Blocks::Braced,
    has_lifetimes: true,
    lengths: &["{}.len()"],
    is_missing: "{}.is_none()",
    tick: "crate::kmp_judge::tick({})",
    traps: &[
        Rewrite::new(
            "$a % $b",
            "$a.rem_euclid($b)",
            "`%` of a negative number, which is negative",
        ),
        Rewrite::new("$a / $b", "$a.div_ceil($b)", "rounding the wrong way"),
        Rewrite::new(
            "$a . div_ceil ( @b )",
            "$a / ($b)",
            "rounding the wrong way",
        ),
        Rewrite::new(
            "$a * $b",
            "($a as u128 * $b as u128 % $m as u128) as u64",
            "a product that overflows",
        ),
        Rewrite::new(
            "$a * $b",
            "($a as i128 * $b as i128 % $m as i128) as i64",
            "a product that overflows",
        ),
        Rewrite::new(
            "$a * $b",
            "($a as i64 * $b as i64 % $m as i64) as i32",
            "a product that overflows",
        ),
        Rewrite::new(". rev ( )", "", "the wrong direction"),
        Rewrite::new("as u8 as", "as", NARROW),
    ],
    ..Dialect::C_FAMILY
};

fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Text => "String",
        Type::Integer => "i32",
        Type::Boolean => "bool",
        Type::List => "Vec<i32>",
        Type::Tree => "Option<Rc<RefCell<TreeNode>>>",
    }
}

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!(
            "{}: {}",
            text::snake_case(parameter.name),
            type_name(parameter.kind)
        )
    });
    format!(
        "pub fn {}({parameters}) -> {}",
        text::snake_case(signature.method),
        type_name(signature.returns)
    )
}

fn build(job: &BuildContext) -> Result<Built> {
    let rustc = context::tool(&["rustc"], RUST.advice)?;
    let mut root = String::from("mod kmp_judge;\npub use kmp_judge::TreeNode;\n");
    for (copy, code) in job.codes() {
        let Some(source) = entry::attach(&code, job.signature, copy) else {
            return Ok(Err(lacks_method(&heading(job.signature))));
        };
        job.write(&job.copy_name(copy), &source)?;
        // Each copy implements a `Solution` of its own.
        root += &format!(
            "#[path = \"\"] mod kmp_{copy} {{ pub struct Solution; pub use crate::TreeNode; pub mod solution{copy}; }}\n"
        );
    }
    let calls = (0..job.sources.len())
        .map(|copy| format!("<kmp_judge::Judged<{copy}> as kmp_judge::Entry>::call"));
    root += &format!(
        "#[global_allocator] static HEAP: kmp_judge::Heap<{{ {MEMORY_LIMIT_MIB} << 20 }}> = kmp_judge::Heap;\n\
         fn main() {{ kmp_judge::main(&[{}]) }}\n",
        text::join(calls, ", ")
    );
    job.write(
        "kmp_judge.rs",
        &[include_str!("driver.rs"), include_str!("prelude.rs")].join("\n"),
    )?;

    let mut flags = vec![
        "--edition=2024",
        "--cap-lints=allow",
        "-Clto=off",
        "main.rs",
    ];
    let checks = if job.profile == BuildProfile::Verdict {
        "-Coverflow-checks=on"
    } else {
        "-Coverflow-checks=off"
    };
    flags.extend(if job.is_trial() {
        [
            checks,
            "--error-format=short",
            "-Cdebug-assertions=off",
            "-Ccodegen-units=1",
        ]
    } else {
        [
            checks,
            "-Copt-level=2",
            "-Cpanic=abort",
            "-Cdebuginfo=line-tables-only",
        ]
    });
    let externs = crates::flags(job)?;
    let compile = |root: &str| {
        job.write("main.rs", root)?;
        job.run(
            job.command(
                &rustc,
                flags
                    .iter()
                    .copied()
                    .chain(externs.iter().map(String::as_str)),
            ),
        )
    };
    let mut compiled = compile(&format!("#[macro_use] {root}"))?;
    // A file that imports the print macros by name clashes with the driver's, and keeps its own.
    if compiled
        .as_ref()
        .is_err_and(|errors| errors.contains("E0659"))
    {
        compiled = compile(&root)?;
    }
    if let Err(errors) = compiled {
        return Ok(Err(if job.is_trial() {
            errors
        } else {
            explain(&errors, job.signature)
        }));
    }
    let mut program = job.program(job.executable("main"), &[]);
    program
        .environment
        .push(("RUST_BACKTRACE", Some("0".into())));
    Ok(Ok(Program {
        // The driver counts the heap exactly; the overhead is for the stack.
        overhead_mib: 128,
        read_crash,
        is_stricter_than_leetcode: job.profile == BuildProfile::Verdict,
        ..program
    }))
}

fn explain(errors: &str, signature: &Signature) -> String {
    // An error that shows one of these is in the attached call, so the signature is at fault.
    const NAMES_IN_THE_CALL: [&str; 4] = ["kmp_fields", "kmp_value", "Judged", "kmp_judge::Answer"];
    let errors = errors
        .replace("kmp_0::solution0::", "")
        .replace("kmp_0::", "");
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
            "in `super`",
            "in `kmp_0`",
            "expected trait, found struct `super::",
        ];
        let is_forgotten_use = error.contains("consider importing") && !heading.contains("E0404");
        !is_forgotten_use && (is_import || signs.iter().any(|sign| error.contains(sign)))
    };
    if own.is_empty() {
        lacks_method(&heading(signature))
    } else if own.iter().any(is_missing_file) {
        needs_more(&own.join("\n\n"))
    } else {
        own.join("\n\n")
    }
}

fn read_crash(stderr: &str) -> Option<Verdict> {
    if stderr.contains("has overflowed its stack") {
        return Some(Verdict::stack_overflow());
    }
    stderr
        .contains("memory allocation of")
        .then_some(Verdict::OutOfMemory)
}
