//! TypeScript, checked as loosely as LeetCode checks it, and then run as JavaScript.

use anyhow::Result;
use kmp_values::{Signature, text};
use serde_json::json;

use super::javascript::{self, JAVASCRIPT, NOT_WRITTEN, type_name};
use crate::compile::context::{self, BuildContext, Built, each_parameter, needs_more};
use crate::compile::language::{Age, Language};

pub const TYPESCRIPT: Language = Language {
    name: "typescript",
    extensions: &["ts", "mts"],
    skeleton: |signature| format!("{} {{\n    {NOT_WRITTEN}\n}}\n", heading(signature)),
    build,
    advice: "install Node.js from https://nodejs.org, and then run: npm install --global typescript",
    age: Age {
        signs: &["does not exist on type", "Cannot find name"],
        versions: |job| {
            let tsc = context::tool(&["tsc"], "").ok()?;
            Some((
                "TypeScript",
                job.run(job.command(tsc, ["--version"])).ok()?.ok()?,
                "5.7",
            ))
        },
    },
    ..JAVASCRIPT
};

/// Node's own declarations may not be installed, and the browser's take a second to read.
const GLOBALS: &str = "declare var console: any, process: any, require: any, performance: any, Buffer: any, \
                       structuredClone: any, TextEncoder: any, TextDecoder: any;\n\
                       declare class TreeNode { val: number; left: TreeNode | null; right: TreeNode | null; \
                       constructor(val?: number, left?: TreeNode | null, right?: TreeNode | null); }\n";

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!("{}: {}", parameter.name, type_name(parameter.kind))
    });
    format!(
        "function {}({parameters}): {}",
        signature.method,
        type_name(signature.returns)
    )
}

fn build(job: &BuildContext) -> Result<Built> {
    let tsc = context::tool(&["tsc"], TYPESCRIPT.advice)?;
    let program = javascript::program(job, &heading(job.signature))?;
    for (copy, code) in job.codes() {
        job.write(&job.copy_name(copy), &javascript::as_a_script(job, &code))?;
    }
    job.write("kmp_globals.d.ts", GLOBALS)?;
    // As a module, a file may declare a name that is also global.
    let mut options = json!({
        "target": "es2022", "module": "commonjs", "moduleDetection": "force", "types": [], "pretty": false,
        "skipLibCheck": true, "strict": false, "alwaysStrict": true, "strictBindCallApply": true, "strictFunctionTypes": true,
    });
    if job.is_trial() {
        // With no library there is nothing to check against, and the files are only translated.
        options["noLib"] = true.into();
    } else {
        (options["lib"], options["sourceMap"]) = (json!(["esnext"]), true.into());
    }
    let files = [job.copy_names(), vec!["kmp_globals.d.ts".into()]].concat();
    job.write(
        "tsconfig.json",
        &json!({ "compilerOptions": options, "files": files }).to_string(),
    )?;

    let mut command = job.command(tsc, ["--project", "."]);
    command.env_remove("NODE_OPTIONS");
    let errors = match job.run(command)? {
        Err(errors) if !job.is_trial() => errors,
        _ => return Ok(Ok(program)),
    };
    // From `file(line,column)` to the form that the other tools have.
    let placed = |line: &str| match line.split_once("): ") {
        Some((place, error)) if line.starts_with("solution") => {
            format!("{}: {error}", place.replace(['(', ','], ":"))
        }
        _ => line.into(),
    };
    let errors = text::join(errors.lines().map(placed), "\n");
    Ok(Err(if errors.contains("Cannot find module") {
        needs_more(&errors)
    } else {
        errors
    }))
}
