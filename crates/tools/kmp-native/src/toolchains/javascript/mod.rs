//! Runs JavaScript under Node.

use std::env;
use std::sync::OnceLock;
use std::time::Duration;

use anyhow::Result;
use kmp_judge::diagnostics::has_any;
use kmp_judge::languages::{Script, javascript};
use kmp_judge::{MEMORY_LIMIT_MIB, ToolVersion, Verdict};
use kmp_messages::{Message, id};

use crate::context::{BuildContext, Built};
use crate::program::Executable;
use crate::toolchain::Toolchain;
use crate::tools;

pub(super) const TOOLCHAIN: Toolchain = Toolchain {
    build,
    version,
    advice: ADVICE,
};

const ADVICE: Message = id::install_node;
const NAMES: [&str; 2] = ["node", "nodejs"];
const NODE_OVERHEAD_MIB: u64 = 256;
const NODE_WARM_UP: Duration = Duration::from_millis(300);

fn version(context: &BuildContext) -> Option<ToolVersion> {
    Some(ToolVersion {
        tool: "Node",
        here: context
            .run(context.command(tools::find(&NAMES, ADVICE).ok()?, ["--version"]))
            .ok()?
            .ok()?,
        on_leetcode: "22",
        features: &[
            ("16.6", &[".at is not"]),
            ("18", &[".findLast", ".findLastIndex"]),
            ("20", &[".toReversed", ".toSorted", ".toSpliced"]),
            ("21", &["Object.groupBy", "Map.groupBy"]),
            (
                "22",
                &[
                    ".union is not",
                    ".intersection is not",
                    ".difference is not",
                    ".symmetricDifference is not",
                    ".isSubsetOf is not",
                    ".isSupersetOf is not",
                    ".isDisjointFrom is not",
                    ".toArray is not",
                    ".take is not",
                    ".drop is not",
                    "Iterator is not",
                ],
            ),
        ],
    })
}

fn build(context: &BuildContext) -> Result<Built> {
    program(context, javascript::script(context)).map(Ok)
}

pub(super) fn program(context: &BuildContext, script: Script) -> Result<Executable> {
    let node = tools::find(&NAMES, ADVICE)?;
    context.write_own("kmp_node.cjs", include_str!("node.cjs"))?;
    let mut program = context.program(
        node,
        &[&context.own("kmp_node.cjs"), &MEMORY_LIMIT_MIB.to_string()],
    );
    program.arguments.extend(context.write_script(script)?);
    program.environment.push(("NODE_OPTIONS", None));
    if javascript::may_use_a_package(context.first_file()) {
        program
            .environment
            .extend(module_path(context).map(|path| ("NODE_PATH", Some(path))));
    }
    let read_crash = |stderr: &str| {
        has_any(stderr, &["out of memory", "invalid size"]).then_some(Verdict::MemoryLimit)
    };
    Ok(Executable {
        overhead_mib: NODE_OVERHEAD_MIB,
        warm_up: NODE_WARM_UP,
        read_crash,
        ..program
    })
}

/// The user's own, and then where `npm install --global` puts packages, which Node does not search.
fn module_path(context: &BuildContext) -> Option<String> {
    static GLOBAL: OnceLock<Option<String>> = OnceLock::new();
    let ask = || {
        context
            .run(context.command(tools::find(&["npm"], ADVICE).ok()?, ["root", "--global"]))
            .ok()?
            .ok()
    };
    let global = GLOBAL.get_or_init(ask).as_ref()?.trim().into();
    let own = env::var_os("NODE_PATH").unwrap_or_default();
    env::join_paths(env::split_paths(&own).chain([global]))
        .ok()?
        .into_string()
        .ok()
}
