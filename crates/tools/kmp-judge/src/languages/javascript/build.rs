//! Writes the files that Node runs.

use std::time::Duration;

use anyhow::Result;
use kmp_code::transform::TextEdit;
use kmp_code::{Node, SourceFile};
use kmp_messages::{Message, id};

use crate::compile::context::{BuildContext, Built};
use crate::compile::diagnostics::{has_any, lacks_method};
use crate::compile::tool_age::ToolVersion;
use crate::compile::tools;
use crate::run::limits::MEMORY_LIMIT_MIB;
use crate::run::program::Program;
use crate::run::verdict::Verdict;

pub(super) const ADVICE: Message = id::install_node;
const NAMES: [&str; 2] = ["node", "nodejs"];
const NODE_OVERHEAD_MIB: u64 = 256;
const NODE_WARM_UP: Duration = Duration::from_millis(300);

pub(super) fn version(context: &BuildContext) -> Option<ToolVersion> {
    Some(ToolVersion {
        tool: "Node",
        here: context
            .run(context.command(tools::find(&NAMES, ADVICE).ok()?, ["--version"]))
            .ok()?
            .ok()?,
        on_leetcode: "20",
        features: &[
            ("16.6", &[".at is not"]),
            ("18", &[".findLast", ".findLastIndex"]),
            ("20", &[".toReversed", ".toSorted", ".toSpliced"]),
        ],
    })
}

pub(super) fn build(context: &BuildContext, heading: &str) -> Result<Built> {
    for (index, file) in context.files() {
        context.write(
            &context.file_name(index),
            &context.source(index, as_a_script(file)),
        )?;
    }
    program(context, heading).map(Ok)
}

/// The file is called as the body of a function, which can export nothing and has no `#!` line.
fn as_a_script(file: &SourceFile) -> Vec<TextEdit> {
    let edit = |item: Node| match (
        item.grammar_kind(),
        item.field("declaration").or(item.field("value")),
    ) {
        ("export_statement", Some(exported)) => {
            Some(TextEdit::new(item.start()..exported.start(), ";"))
        }
        ("export_statement" | "hash_bang_line", _) => Some(TextEdit::blank(item)),
        _ => None,
    };
    file.root().children().filter_map(edit).collect()
}

/// Runs the files `solution<index>.js`.
pub(in crate::languages) fn program(context: &BuildContext, heading: &str) -> Result<Program> {
    let node = tools::find(&NAMES, ADVICE)?;
    context.write_own("kmp_driver.cjs", include_str!("driver.cjs"))?;
    context.write_own("kmp_node.cjs", include_str!("node.cjs"))?;
    if context.has_probes() {
        context.write_own("kmp_probes.cjs", include_str!("probes.cjs"))?;
    }
    let entry = context.entry_point(context.first_file());
    let method = entry.map_or(context.signature.method, |entry| entry.function.name());
    let callee = match entry.and_then(|entry| entry.class) {
        Some(class) => {
            let values = context.own("...kmp_values");
            format!("({values}) => ({class}.{method} ? {class} : new {class}()).{method}({values})")
        }
        // TypeScript keeps no variable for a constant that it exports.
        None => format!("typeof {method} === 'function' ? {method} : exports.{method} ?? null"),
    };
    let arguments = [
        &context.own("kmp_node.cjs"),
        &MEMORY_LIMIT_MIB.to_string(),
        &callee,
        &context.types(),
        &lacks_method(heading),
    ];
    let mut program = context.program(node, &arguments.map(String::as_str));
    program.environment.push(("NODE_OPTIONS", None));
    let read_crash = |stderr: &str| {
        has_any(stderr, &["out of memory", "invalid size"]).then_some(Verdict::MemoryLimit)
    };
    Ok(Program {
        overhead_mib: NODE_OVERHEAD_MIB,
        warm_up: NODE_WARM_UP,
        read_crash,
        ..program
    })
}
