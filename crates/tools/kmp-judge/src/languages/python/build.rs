//! Finds an interpreter, and writes the files that it runs.

use std::sync::OnceLock;

use anyhow::{Result, bail};
use kmp_code::{Kind, SourceFile};
use kmp_messages::{Message, id, message};

use super::python2;
use crate::compile::context::{BuildContext, Built};
use crate::compile::diagnostics::lacks_method;
use crate::compile::tool_age::ToolVersion;
use crate::compile::tools;
use crate::note::NoteKind;
use crate::preprocess::entry_point::method_names;
use crate::run::interrupt;

pub(super) const ADVICE: Message = id::install_python;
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

pub(super) fn version(context: &BuildContext) -> Option<ToolVersion> {
    Some(ToolVersion {
        tool: "Python",
        here: interpreter(context).ok()?.version.clone(),
        on_leetcode: "3.11",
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
        ],
    })
}

pub(super) fn build(context: &BuildContext, heading: &str) -> Result<Built> {
    let python = interpreter(context)?;
    python2::remark_on(context);
    for (index, file) in context.files() {
        let source = context.source(index, python2::print_calls(file));
        let indent = indent_of_the_whole(file);
        let dedented = source
            .split_inclusive('\n')
            .map(|line| line.strip_prefix(indent).unwrap_or(line));
        context.write(&context.file_name(index), &String::from_iter(dedented))?;
    }
    let file = context.first_file();
    if !indent_of_the_whole(file).is_empty() && file.all(Kind::Class).next().is_some() {
        context.note(NoteKind::Preprocessing, message!(note_indented_file));
    }
    context.write_own("kmp_driver.py", include_str!("driver.py"))?;
    if context.has_probes() {
        context.write_own("kmp_probes.py", include_str!("probes.py"))?;
    }
    let (driver, names) = (
        context.own("kmp_driver.py"),
        method_names(context.signature).join(","),
    );
    let arguments = [
        "-B",
        "-u",
        "-X",
        "utf8",
        &driver,
        &names,
        &context.types(),
        &lacks_method(heading),
    ];
    let mut program = context.program(python.path.clone().into(), &arguments);
    program
        .environment
        .extend(INHERITED_ENVIRONMENT.map(|name| (name, None)));
    Ok(Ok(program))
}

fn indent_of_the_whole(file: &SourceFile) -> &str {
    let before = &file.text()[..file.root().first_token().start()];
    Some(before.rsplit('\n').next().unwrap_or(""))
        .filter(|indent| indent.trim().is_empty())
        .unwrap_or("")
}
