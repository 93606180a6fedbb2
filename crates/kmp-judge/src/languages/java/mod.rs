//! Java. Each copy is a package, and the driver finds the method by reflection.

use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use anyhow::Result;
use kmp_code::splice::{self, insertion};
use kmp_code::{Code, Dialect, Rewrite};
use kmp_values::{Signature, Type};

use crate::compile::context::{
    self, BuildContext, Built, each_parameter, lacks_method, needs_more,
};
use crate::compile::language::{Age, Language};
use crate::preprocess;
use crate::run::program::Program;
use crate::run::verdict::MEMORY_LIMIT_MIB;

pub const JAVA: Language = Language {
    name: "java",
    extensions: &["java"],
    dialect: &DIALECT,
    class: Some("class Solution"),
    tree_node: "val, left and right, with null for no child",
    skeleton: |signature| {
        let body = "throw new UnsupportedOperationException(\"not written yet\");";
        format!(
            "class Solution {{\n    {} {{\n        {body}\n    }}\n}}\n",
            heading(signature)
        )
    },
    build,
    advice: "install a JDK, such as your package manager's OpenJDK",
    age: Age {
        signs: &["cannot find symbol", "preview feature", "not supported in"],
        versions: |job| {
            Some((
                "Java",
                job.run(javac(job, ["-version"]).ok()?).ok()?.ok()?,
                "21",
            ))
        },
    },
    batch: 300,
    spare_fuel: 500_000,
};

const SAME_OBJECT: &str = "`==` on strings, which asks whether they are one object";
const DIALECT: Dialect = Dialect {
    lengths: &["{}.length()", "{}.length"],
    is_missing: "{} == null",
    tick: "kmp.KmpJudge.tick({})",
    traps: &[
        Rewrite::new("$a == $b", "$a.equals($b)", SAME_OBJECT),
        Rewrite::new("$a != $b", "!$a.equals($b)", SAME_OBJECT),
        Rewrite::new(
            "$a * $b",
            "(long) $a * $b",
            "a product that overflows `int`",
        ),
        Rewrite::new(
            "$a * $b",
            "(int) ((long) $a * $b % $m)",
            "a product that overflows `int`",
        ),
        Rewrite::new("int $a =", "long $a =", "a type that is too narrow"),
    ],
    ..Dialect::C_FAMILY
};

const PACKAGES: [&str; 7] = [
    "util",
    "util.function",
    "util.stream",
    "util.regex",
    "util.concurrent",
    "math",
    "io",
];
/// What LeetCode declares, each on one line.
const PROVIDED: [(&str, &str); 2] = [
    (
        "TreeNode",
        "class TreeNode { int val; TreeNode left, right; TreeNode() {} TreeNode(int val) { this.val = val; } \
                  TreeNode(int val, TreeNode left, TreeNode right) { this.val = val; this.left = left; this.right = right; } }",
    ),
    (
        "Pair",
        "class Pair<K, V> extends AbstractMap.SimpleImmutableEntry<K, V> { Pair(K key, V value) { super(key, value); } }",
    ),
];
/// The JVM starts sooner with these, and leaves no file behind.
const JVM_FLAGS: [&str; 3] = ["-XX:+UseSerialGC", "-XX:-UsePerfData", "-Duser.language=en"];
/// They would add flags that clash with ours.
const INHERITED_ENVIRONMENT: [&str; 6] = [
    "JAVA_TOOL_OPTIONS",
    "_JAVA_OPTIONS",
    "JDK_JAVA_OPTIONS",
    "JDK_JAVAC_OPTIONS",
    "JAVA_OPTIONS",
    "CLASSPATH",
];

fn heading(signature: &Signature) -> String {
    let type_name = |kind, list| match kind {
        Type::Text => "String",
        Type::Integer => "int",
        Type::Boolean => "boolean",
        Type::List => list,
        Type::Tree => "TreeNode",
    };
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!("{} {}", type_name(parameter.kind, "int[]"), parameter.name)
    });
    format!(
        "public {} {}({parameters})",
        type_name(signature.returns, "List<Integer>"),
        signature.method
    )
}

fn javac<'a>(job: &BuildContext, arguments: impl IntoIterator<Item = &'a str>) -> Result<Command> {
    let mut command = job.command(
        context::tool(&["javac"], JAVA.advice)?,
        JVM_FLAGS.map(|flag| format!("-J{flag}")),
    );
    command.args(arguments);
    INHERITED_ENVIRONMENT
        .iter()
        .for_each(|name| _ = command.env_remove(name));
    Ok(command)
}

/// The one on the PATH may be older than the compiler.
fn java() -> Result<PathBuf> {
    let javac = context::tool(&["javac"], JAVA.advice)?;
    let real = std::fs::read_link(&javac)
        .and_then(|_| javac.canonicalize())
        .unwrap_or(javac);
    which::which_in("java", real.parent(), ".").or_else(|_| context::tool(&["java"], JAVA.advice))
}

fn build(job: &BuildContext) -> Result<Built> {
    let imports = String::from_iter(PACKAGES.map(|package| format!("import java.{package}.*; ")));
    let opening = |copy: usize| format!("package copy{copy}; {imports}");
    let mut adapted = String::new();
    for (copy, code) in job.codes() {
        adapted = adapt(&code, job.signature);
        job.write(&job.copy_name(copy), &(opening(copy) + &adapted))?;
    }
    job.write("KmpJudge.java", include_str!("KmpJudge.java"))?;
    job.write(
        "files",
        &(job.copy_names().join("\n") + "\nKmpJudge.java\n"),
    )?;
    let flags = "-J-XX:TieredStopAtLevel=1 -proc:none -nowarn -encoding UTF-8 -Xmaxerrs 9999 -XDshould-stop.ifError=FLOW -cp . -d . @files";
    let flags = flags
        .split(' ')
        .filter(|flag| job.is_trial() || !flag.starts_with("-XD"));
    if let Err(errors) = job.run(javac(job, flags)?)? {
        // Show the user's own lines, with the caret under the right letter.
        let mut errors = errors
            .replace(&opening(0), "")
            .replace(&format!("\n{}", " ".repeat(opening(0).len())), "\n");
        for (ours, theirs) in adapted
            .lines()
            .zip(job.sources[0].lines())
            .filter(|(ours, theirs)| ours != theirs && !job.is_trial())
        {
            errors = errors.replace(&format!("\n{ours}\n"), &format!("\n{theirs}\n"));
        }
        let is_import = errors.contains("does not exist\nimport") && !job.is_trial();
        return Ok(Err(if is_import {
            needs_more(&errors)
        } else {
            errors
        }));
    }

    // The heap is limited, not the address space, which the JVM reserves by the gigabyte.
    let heap = format!("-Xmx{MEMORY_LIMIT_MIB}m");
    let (types, lacks_method) = (job.types(), lacks_method(&heading(job.signature)));
    let class = job.codes().next().and_then(|(_, code)| {
        Some(
            preprocess::home(&code, job.signature.method)?
                .1?
                .to_string(),
        )
    });
    let class = class.unwrap_or("Solution".into());
    let rest = [
        &heap,
        "-XX:-OmitStackTraceInFastThrow",
        "-cp",
        ".",
        "kmp.KmpJudge",
        &class,
        job.signature.method,
        &types,
        &lacks_method,
    ];
    let mut program = job.program(java()?, &[&JVM_FLAGS[..], &rest].concat());
    program
        .environment
        .extend(INHERITED_ENVIRONMENT.map(|name| (name, None)));
    Ok(Ok(Program {
        overhead_mib: 256,
        warm_up: Duration::from_secs(1),
        ..program
    }))
}

/// Frees the file of its path, gives loose methods a class, and adds what LeetCode provides.
fn adapt(code: &Code, signature: &Signature) -> String {
    let is_bare = matches!(preprocess::home(code, signature.method), Some((_, None)));
    let (mut splices, mut members) = (Vec::new(), Vec::new());
    for &index in &code.statements[0].children {
        let statement = &code.statements[index];
        match code.keyword(index) {
            "package" => splices.push(code.blank(statement.tokens.clone())),
            "import" if code.holds(statement.tokens.clone(), "javafx") => {
                splices.push(code.blank(statement.tokens.clone()))
            }
            "import" => {}
            _ if is_bare => members.push(code.bytes(statement.tokens.clone())),
            _ => splices.extend(
                code.find_outer(statement.head.clone(), &["public"])
                    .map(|at| code.blank(at..at + 1)),
            ),
        }
    }
    if let (Some(first), Some(last)) = (members.first(), members.last()) {
        splices.extend([
            insertion(first.start, "class Solution { "),
            insertion(last.end, " }"),
        ]);
    }
    let needed = PROVIDED
        .iter()
        .filter(|(name, _)| code.mentions(&[name]) && !code.declares_class(name));
    // A variable called `kmp` would hide the driver's package.
    let source = splice::apply(code.source, &splices)
        .replace("kmp.KmpJudge.tick(", "((kmp.KmpJudge) null).tick(");
    needed.fold(source, |source, (_, class)| source + "\n" + class)
}
