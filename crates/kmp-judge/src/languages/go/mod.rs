//! Go. As on LeetCode, standard packages need no import.

use std::time::Duration;

use anyhow::Result;
use kmp_code::splice;
use kmp_code::{Blocks, Code, Dialect, Kind, Rewrite};
use kmp_values::{Signature, Type, text};

use crate::compile::context::{
    self, BuildContext, Built, each_parameter, lacks_method, needs_more,
};
use crate::compile::language::{Age, Language};
use crate::run::program::Program;
use crate::run::verdict::Verdict;

pub const GO: Language = Language {
    name: "go",
    extensions: &["go", "golang"],
    dialect: &DIALECT,
    class: None,
    tree_node: "Val, Left and Right, with nil for no child",
    skeleton: |signature| {
        format!(
            "{} {{\n\tpanic(\"not written yet\")\n}}\n",
            heading(signature)
        )
    },
    build,
    advice: "install Go from https://go.dev/dl or your package manager",
    age: Age {
        signs: &[
            "undefined:",
            "cannot range over",
            "is not in",
            "cannot find package",
        ],
        versions: |job| {
            let go = context::tool(&["go"], "").ok()?;
            Some((
                "Go",
                job.run(job.command(go, ["version"])).ok()?.ok()?,
                "1.23",
            ))
        },
    },
    batch: 300,
    spare_fuel: 500_000,
};

const DIALECT: Dialect = Dialect {
    blocks: Blocks::Braced,
    end: "",
    line_break_ends_a_statement: true,
    while_word: "for",
    lengths: &["len({})"],
    is_missing: "{} == nil",
    tick: "kmpTick({})",
    traps: &[Rewrite::new(
        ":=",
        "=",
        "`:=`, which makes a new variable that hides the old one",
    )],
    ..Dialect::C_FAMILY
};

const PACKAGES: &str = "bytes cmp container/heap container/list fmt hash/fnv index/suffixarray maps math math/big \
                        math/bits math/rand os reflect regexp slices sort strconv strings time unicode unicode/utf8 unsafe";
/// One file is built, with nothing downloaded and nothing of the user's settings.
const ENVIRONMENT: [(&str, &str); 8] = [
    ("GO111MODULE", "off"),
    ("GOFLAGS", "-buildvcs=false"),
    ("GOTOOLCHAIN", "local"),
    ("GOWORK", "off"),
    ("CGO_ENABLED", "0"),
    ("GOOS", ""),
    ("GOARCH", ""),
    ("GOPROXY", "off"),
];

fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Text => "string",
        Type::Integer => "int",
        Type::Boolean => "bool",
        Type::List => "[]int",
        Type::Tree => "*TreeNode",
    }
}

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!("{} {}", parameter.name, type_name(parameter.kind))
    });
    format!(
        "func {}({parameters}) {}",
        signature.method,
        type_name(signature.returns)
    )
}

fn build(job: &BuildContext) -> Result<Built> {
    let go = context::tool(&["go"], GO.advice)?;
    let mut calls = String::from("package main\n\nvar kmpCopies = []kmpCall{\n");
    for (copy, code) in job.codes() {
        let suffix = if job.is_trial() {
            format!("_{copy}")
        } else {
            String::new()
        };
        job.write(&job.copy_name(copy), &adapt(&code, &suffix))?;
        let values = each_parameter(job.signature, "", |index, parameter| {
            format!(
                "v{index} := kmpRead{:?}(kmpFields[{index}]); ",
                parameter.kind
            )
        });
        let arguments = each_parameter(job.signature, ", ", |index, _| format!("v{index}"));
        calls += &format!(
            "func(kmpFields []string) any {{ {values}kmpBegin(); var result {} = {}{suffix}({arguments}); kmpEnd(); return result }},\n",
            type_name(job.signature.returns),
            job.signature.method,
        );
    }
    job.write("kmp_calls.go", &(calls + "}\n"))?;
    job.write("kmp_driver.go", include_str!("driver.go"))?;
    job.write(
        "kmp_clock.go",
        if cfg!(windows) {
            include_str!("clock_windows.go")
        } else {
            include_str!("clock_unix.go")
        },
    )?;

    let flags = if job.is_trial() {
        "-gcflags=-e -N -l -dwarf=false"
    } else {
        "-gcflags=-e"
    };
    let mut command = job.command(go, ["build", flags, "-ldflags=-s -w", "-o"]);
    command
        .arg(job.executable("judged"))
        .args(["kmp_calls.go", "kmp_driver.go", "kmp_clock.go"])
        .args(job.copy_names())
        .envs(ENVIRONMENT);
    let Err(errors) = job.run(command)? else {
        let program = job.program(job.executable("judged"), &[]);
        return Ok(Ok(Program {
            overhead_mib: 128,
            warm_up: Duration::from_millis(100),
            read_crash,
            ..program
        }));
    };
    let own = errors
        .lines()
        .filter(|line| !line.starts_with('#') && !line.contains("kmp_calls.go"));
    let own = text::join(
        own.map(|line| line.trim_start_matches(['.', '/', '\\'])),
        "\n",
    );
    Ok(Err(match () {
        () if own.contains("cannot find package") => {
            needs_more(own.split(" in any of").next().unwrap_or(""))
        }
        () if errors.contains("kmp_calls.go") && !own.contains("solution") => {
            lacks_method(&heading(job.signature))
        }
        () => own,
    }))
}

/// In package `main`, with exactly the imports that it uses, and without what the driver declares.
fn adapt(code: &Code, suffix: &str) -> String {
    let (mut splices, mut own_imports, mut blanked) =
        (code.rename_top_level(suffix), Vec::new(), Vec::new());
    for &index in &code.statements[0].children {
        let tokens = code.statements[index].tokens.clone();
        if code.keyword(index) == "import" {
            let paths = tokens.clone().filter(|&at| code.is(at, Kind::Text));
            own_imports.extend(paths.map(|at| {
                let has_alias = code.tokens[at - 1].line == code.tokens[at].line
                    && !matches!(code.before(at), "import" | "(" | ";");
                (
                    has_alias.then(|| code.before(at)),
                    code.text(at).trim_matches('"'),
                )
            }));
        }
        let is_test = code.holds(code.statements[index].head.clone(), "testing");
        if matches!(code.keyword(index), "package" | "import")
            || matches!(code.name(index), "main" | "TreeNode")
            || is_test
        {
            splices.push(code.blank(tokens.clone()));
            blanked.push(tokens);
        }
    }
    let is_used = |name: &str| {
        let mut uses = (0..code.tokens.len())
            .filter(|&at| {
                code.text(at) == name
                    && code.before(at) != "."
                    && !blanked.iter().any(|tokens| tokens.contains(&at))
            })
            .peekable();
        // A name that ever stands with no dot after it is a variable.
        uses.peek().is_some() && uses.all(|at| code.text(at + 1) == ".")
    };
    let (mut opening, mut imported) = (String::from("package main; "), Vec::new());
    for (alias, path) in own_imports
        .into_iter()
        .chain(PACKAGES.split(' ').map(|path| (None, path)))
    {
        let name = alias
            .or(path.trim_end_matches("/v2").rsplit('/').next())
            .unwrap_or(path);
        if (name == "." || is_used(name)) && !imported.contains(&name) {
            opening += &format!("import {name} \"{path}\"; ");
            imported.push(name);
        }
    }
    opening + &splice::apply(code.source, &splices)
}

fn read_crash(stderr: &str) -> Option<Verdict> {
    let fatal = stderr.split_once("fatal error: ")?.1.lines().next()?;
    Some(match fatal {
        "stack overflow" => Verdict::stack_overflow(),
        _ if fatal.contains("out of memory") => Verdict::OutOfMemory,
        _ => Verdict::Crash {
            message: fatal.into(),
            line: context::number_after(stderr, "solution0.go:"),
        },
    })
}
