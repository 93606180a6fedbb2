//! Finds a Python interpreter.

use std::sync::OnceLock;

use anyhow::{Result, bail};
use kmp_judge::ToolVersion;
use kmp_judge::languages::python;
use kmp_messages::{Message, id, message};

use crate::context::{BuildContext, Built};
use crate::toolchain::Toolchain;
use crate::{interrupt, tools};

pub(super) const TOOLCHAIN: Toolchain = Toolchain {
    build,
    version,
    advice: ADVICE,
};

const ADVICE: Message = id::install_python;
/// Prints the interpreter itself, which starts sooner than a version manager's shim.
const PROBE: &str = "import sys; assert sys.version_info >= (3, 8); \
                     sys.stdout.buffer.write(('%d.%d ' % sys.version_info[:2] + sys.executable).encode())";
/// The user's settings that would change how a solution runs.
const INHERITED_ENVIRONMENT: [&str; 6] = [
    "PYTHONINSPECT",
    "PYTHONOPTIMIZE",
    "PYTHONWARNINGS",
    "PYTHONDEVMODE",
    "PYTHONTRACEMALLOC",
    "PYTHONVERBOSE",
];

struct Interpreter {
    path: String,
    version: String,
}

/// On Windows, stubs that only open the Store may come first on the PATH.
fn interpreter(context: &BuildContext) -> Result<&'static Interpreter> {
    static FOUND: OnceLock<Interpreter> = OnceLock::new();
    if let Some(found) = FOUND.get() {
        return Ok(found);
    }
    for tool in tools::find_all(&["python3", "python", "py"]) {
        if let Ok(Ok(printed)) = context.run(context.command(tool, ["-I", "-c", PROBE]))
            && let Some((version, path)) = printed.split_once(' ')
        {
            return Ok(FOUND.get_or_init(|| Interpreter {
                path: path.into(),
                version: version.into(),
            }));
        }
    }
    interrupt::check()?;
    bail!(message!(no_working_python, advice = ADVICE))
}

fn version(context: &BuildContext) -> Option<ToolVersion> {
    Some(ToolVersion {
        tool: "Python",
        here: interpreter(context).ok()?.version.clone(),
        on_leetcode: "3.14",
        features: &[
            (
                "3.9",
                &[
                    "'cache'",
                    "'lcm'",
                    "'removeprefix'",
                    "'removesuffix'",
                    "'type' object is not subscriptable",
                ],
            ),
            (
                "3.10",
                &[
                    "'pairwise'",
                    "'bit_count'",
                    "'key' is an invalid keyword argument",
                    "zip() takes no keyword",
                ],
            ),
            ("3.11", &["'cbrt'", "'exp2'", "'Self'"]),
            (
                "3.12",
                &["'batched'", "'sumprod'", "'binomialvariate'", "'override'"],
            ),
            (
                "3.13",
                &["'fma'", "batched() takes", "replace() takes no keyword"],
            ),
            (
                "3.14",
                &[
                    "'heapify_max'",
                    "'heappush_max'",
                    "'heappop_max'",
                    "'heappushpop_max'",
                    "'heapreplace_max'",
                    "'Placeholder'",
                    "'is_none'",
                    "'is_not_none'",
                    "map() takes no keyword",
                ],
            ),
        ],
    })
}

fn build(context: &BuildContext) -> Result<Built> {
    let python = interpreter(context)?;
    let driver = context.own("kmp_driver.py");
    let mut program = context.program(
        python.path.clone().into(),
        &["-B", "-u", "-X", "utf8", &driver],
    );
    program
        .arguments
        .extend(context.write_script(python::script(context))?);
    program
        .environment
        .extend(INHERITED_ENVIRONMENT.map(|name| (name, None)));
    Ok(Ok(program))
}
