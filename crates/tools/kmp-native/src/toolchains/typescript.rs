//! Runs tsc.

use anyhow::Result;
use kmp_judge::ToolVersion;
use kmp_judge::languages::{javascript, typescript};
use kmp_messages::{Message, id};
use kmp_values::text;

use crate::context::{BuildContext, Built};
use crate::toolchain::Toolchain;
use crate::tools;

pub(super) const TOOLCHAIN: Toolchain = Toolchain {
    build,
    version,
    advice: ADVICE,
};

const ADVICE: Message = id::install_typescript;

fn version(context: &BuildContext) -> Option<ToolVersion> {
    Some(ToolVersion {
        tool: "TypeScript",
        here: context
            .run(context.command(tools::find(&["tsc"], ADVICE).ok()?, ["--version"]))
            .ok()?
            .ok()?,
        on_leetcode: "5.7",
        features: &[
            ("5.0", &["'findLast'", "'findLastIndex'"]),
            ("5.2", &["'toReversed'", "'toSorted'", "'toSpliced'"]),
        ],
    })
}

fn build(context: &BuildContext) -> Result<Built> {
    let tsc = tools::find(&["tsc"], ADVICE)?;
    let program = super::javascript::program(context, javascript::driver(context))?;
    for (name, text) in typescript::project(context) {
        context.write(&name, &text)?;
    }

    let mut command = context.command(tsc, ["--project", "."]);
    command.env_remove("NODE_OPTIONS");
    let errors = match context.run(command)? {
        Err(errors) if !context.is_batch() => errors,
        _ => return Ok(Ok(program)),
    };
    // From `file(line,column)` to the form that the other tools have.
    let placed = |line: &str| match line.split_once("): ") {
        Some((place, error)) if line.starts_with("solution") => {
            format!("{}: {error}", place.replace(['(', ','], ":"))
        }
        _ => line.into(),
    };
    Ok(Err(text::join(errors.lines().map(placed), "\n")))
}
