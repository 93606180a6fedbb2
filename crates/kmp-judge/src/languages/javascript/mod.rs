//! JavaScript, under Node. TypeScript ends up here too.

use std::time::Duration;

use anyhow::Result;
use kmp_code::{Code, Dialect, Rewrite, splice};
use kmp_values::{Signature, Type};

use crate::compile::context::{self, BuildContext, Built, each_parameter, lacks_method};
use crate::compile::language::{Age, Language};
use crate::preprocess;
use crate::run::program::Program;
use crate::run::verdict::{MEMORY_LIMIT_MIB, Verdict};

pub const JAVASCRIPT: Language = Language {
    name: "javascript",
    extensions: &["js", "mjs", "cjs"],
    dialect: &DIALECT,
    class: None,
    tree_node: "val, left and right, with null for no child",
    skeleton: |signature| {
        let parameters = each_parameter(signature, "", |_, parameter| {
            format!(
                " * @param {{{}}} {}\n",
                type_name(parameter.kind),
                parameter.name
            )
        });
        let returns = type_name(signature.returns);
        format!(
            "/**\n{parameters} * @return {{{returns}}}\n */\n{} {{\n    {NOT_WRITTEN}\n}};\n",
            heading(signature)
        )
    },
    build,
    advice: "install Node.js from https://nodejs.org or your package manager",
    age: Age {
        signs: &["is not a function", "SyntaxError"],
        versions: |job| {
            let node = context::tool(&["node", "nodejs"], "").ok()?;
            Some((
                "Node",
                job.run(job.command(node, ["--version"])).ok()?.ok()?,
                "20",
            ))
        },
    },
    batch: 400,
    spare_fuel: 200_000,
};

pub const NOT_WRITTEN: &str = "throw new Error(\"not written yet\");";
pub const DIALECT: Dialect = Dialect {
    line_break_ends_a_statement: true,
    traps: &[
        Rewrite::new(
            "$a * $b",
            "Number(BigInt($a) * BigInt($b) % BigInt($m))",
            "a product above 2^53, where numbers lose their last digits",
        ),
        Rewrite::new(
            "$a / $b",
            "Math.floor($a / $b)",
            "`/`, which gives a fraction",
        ),
        Rewrite::new(
            "$a / $b",
            "Math.ceil($a / $b)",
            "`/`, which gives a fraction",
        ),
        Rewrite::new(
            "Array ( @a )",
            "Array($a).fill(0)",
            "an array whose entries start undefined",
        ),
    ],
    ..Dialect::C_FAMILY
};
/// A top-level statement that names one of these tries the solution out, or exports it.
const TRIAL_WORDS: [&str; 9] = [
    "console", "process", "module", "exports", "assert", "test", "describe", "it", "expect",
];

pub fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Text => "string",
        Type::Integer => "number",
        Type::Boolean => "boolean",
        Type::List => "number[]",
        Type::Tree => "TreeNode | null",
    }
}

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| parameter.name.into());
    format!("var {} = function({parameters})", signature.method)
}

fn build(job: &BuildContext) -> Result<Built> {
    for (copy, code) in job.codes() {
        job.write(&job.copy_name(copy), &as_a_script(job, &code))?;
    }
    program(job, &heading(job.signature)).map(Ok)
}

/// Runs the files `solution<copy>.js`.
pub fn program(job: &BuildContext, heading: &str) -> Result<Program> {
    let node = context::tool(&["node", "nodejs"], JAVASCRIPT.advice)?;
    job.write("kmp_driver.cjs", include_str!("driver.cjs"))?;
    let class = job.codes().next().and_then(|(_, code)| {
        Some(
            preprocess::home(&code, job.signature.method)?
                .1?
                .to_string(),
        )
    });
    let callee = match &class {
        Some(class) => {
            job.note(
                preprocess::KIND,
                format!("LeetCode needs a plain function, not a method of `{class}`."),
            );
            format!(
                "(...values) => ({class}.{0} ? {class} : new {class}()).{0}(...values)",
                job.signature.method
            )
        }
        None => format!(
            "typeof {0} === 'function' ? {0} : null",
            job.signature.method
        ),
    };
    let arguments = [
        "kmp_driver.cjs",
        &callee,
        &job.types(),
        &MEMORY_LIMIT_MIB.to_string(),
        &lacks_method(heading),
        context::NEEDS_MORE,
    ];
    let mut program = job.program(node, &arguments);
    program.environment.push(("NODE_OPTIONS", None));
    let read_crash = |stderr: &str| {
        (stderr.contains("out of memory") || stderr.contains("invalid size"))
            .then_some(Verdict::OutOfMemory)
    };
    Ok(Program {
        overhead_mib: 256,
        warm_up: Duration::from_millis(300),
        read_crash,
        ..program
    })
}

/// Without its exports, and without the statements that try it out.
pub fn as_a_script(job: &BuildContext, code: &Code) -> String {
    let method = job.signature.method;
    let mut trial_words = [&TRIAL_WORDS[..], &[method]].concat();
    let (mut splices, mut dropped) = (Vec::new(), Vec::<&str>::new());
    for &index in &code.statements[0].children {
        let mut tokens = code.statements[index].tokens.clone();
        let is_exported = code.keyword(index) == "export";
        let words = usize::from(is_exported)
            + usize::from(is_exported && code.text(tokens.start + 1) == "default");
        splices.push(code.blank(tokens.start..tokens.start + words));
        tokens.start += words;
        let declares = matches!(
            code.text(tokens.start),
            "var" | "let" | "const" | "function" | "class" | "type" | "interface" | "enum"
        );
        let is_definition = code.name(index) == method
            || (declares
                && (code.is_function(index)
                    || code.class_word(index).is_some()
                    || code.holds(tokens.clone(), "=>")));
        let is_trial = trial_words
            .iter()
            .any(|word| code.holds(tokens.clone(), word))
            || (!declares && dropped.iter().any(|name| code.holds(tokens.clone(), name)));
        if (is_trial && !is_definition)
            || (is_exported && !declares)
            || code.text(tokens.start).starts_with("#!")
        {
            trial_words.extend(Some(code.name(index)).filter(|name| declares && !name.is_empty()));
            splices.push(code.blank(tokens));
        } else if is_definition
            && code.name(index) != method
            && ["console", method]
                .iter()
                .all(|word| code.holds(tokens.clone(), word))
        {
            // A function such as `main`, which may stay as long as nothing calls it.
            dropped.push(code.name(index));
        }
    }
    splice::apply(code.source, &splices)
}
