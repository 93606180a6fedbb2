//! Runs tsc.

use anyhow::Result;
use kmp_judge::ToolVersion;
use kmp_judge::languages::javascript;
use kmp_messages::{Message, id};
use kmp_values::text;
use serde_json::json;

use crate::context::{BuildContext, Built};
use crate::toolchain::Toolchain;
use crate::tools;

pub(super) const TOOLCHAIN: Toolchain = Toolchain {
    build,
    version,
    advice: ADVICE,
};

const ADVICE: Message = id::install_typescript;
/// Node's own declarations may not be installed, and the browser's take a second to read.
const GLOBALS: &str = "declare var console: any, process: any, require: any, performance: any, Buffer: any, \
                       structuredClone: any, TextEncoder: any, TextDecoder: any;\n\
                       declare class TreeNode { val: number; left: TreeNode | null; right: TreeNode | null; \
                       constructor(val?: number, left?: TreeNode | null, right?: TreeNode | null); }\n";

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
    for (index, _) in context.files() {
        context.write(
            &context.file_name(index),
            &context.source(index, Vec::new()),
        )?;
    }
    context.write_own("kmp_globals.d.ts", GLOBALS)?;
    // As a module, a file may declare a name that is also global.
    let mut options = json!({
        "target": "es2022", "module": "commonjs", "moduleDetection": "force", "types": [], "pretty": false,
        "skipLibCheck": true, "strict": false, "alwaysStrict": true, "strictBindCallApply": true, "strictFunctionTypes": true,
    });
    if context.is_batch() {
        // With no library there is nothing to check against, and the files are only translated.
        options["noLib"] = true.into();
    } else {
        (options["lib"], options["sourceMap"]) = (json!(["esnext"]), true.into());
    }
    let files = [context.file_names(), vec![context.own("kmp_globals.d.ts")]].concat();
    context.write(
        "tsconfig.json",
        &json!({ "compilerOptions": options, "files": files }).to_string(),
    )?;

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
