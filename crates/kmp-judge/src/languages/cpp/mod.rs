//! C++, as LeetCode builds it: optimised, and under the sanitizers where the compiler has them.

mod headers;

use std::path::Path;
use std::sync::OnceLock;

use anyhow::Result;
use kmp_code::splice::{self, insertion};
use kmp_code::{Code, Dialect, Kind, Rewrite};
use kmp_values::{Signature, Type};

use super::native::{self, Toolchain};
use crate::compile::context::{BuildContext, Built, each_parameter};
use crate::compile::language::{Age, Language};
use crate::preprocess;

pub const CPP: Language = Language {
    name: "cpp",
    extensions: &["cpp", "cc", "cxx", "c++"],
    dialect: &DIALECT,
    class: Some("class Solution"),
    tree_node: "val, left and right, with nullptr for no child",
    skeleton: |signature| {
        let body = "throw logic_error(\"not written yet\");";
        format!(
            "class Solution {{\npublic:\n    {} {{\n        {body}\n    }}\n}};\n",
            heading(signature)
        )
    },
    build,
    advice: ADVICE,
    age: Age {
        signs: &[
            "member named",
            "not a member of",
            "No such file",
            "file not found",
        ],
        versions: |job| {
            let compiler = TOOLCHAIN.compiler(job).ok()?;
            let (name, there) = if compiler.is_clang() {
                ("clang", "19")
            } else {
                ("the C++ library of gcc", "14")
            };
            Some((name, compiler.version().to_string(), there))
        },
    },
    batch: 160,
    spare_fuel: 300_000,
};

const ADVICE: &str = "install g++ or clang (on macOS: xcode-select --install)";
static TOOLCHAIN: Toolchain = Toolchain {
    variable: "CXX",
    names: ["c++", "g++", "clang++"],
    advice: ADVICE,
    sanitizers: &[
        "-fsanitize=address,undefined",
        "-fno-sanitize=vptr",
        "-fno-sanitize-recover=all",
    ],
    found: OnceLock::new(),
};

const UNSIGNED: &str = "an unsigned length, which turns a negative number into a huge one";
const DIALECT: Dialect = Dialect {
    lengths: &["{}.size()"],
    traps: &[
        Rewrite::new("$a . size ( )", "(int)$a.size()", UNSIGNED),
        Rewrite::new("$a . length ( )", "(int)$a.length()", UNSIGNED),
        Rewrite::new("size_t", "int", UNSIGNED),
        Rewrite::new("$a * $b", "1LL * $a * $b", "a product that overflows `int`"),
        Rewrite::new("int $a =", "long long $a =", "a type that is too narrow"),
        Rewrite::new(
            "long long",
            "unsigned long long",
            "a signed type, which may not overflow",
        ),
        Rewrite::new("vector < $a >", "vector<int>", "a type that is too narrow"),
        Rewrite::new(
            "( vector < int > $a",
            "(vector<int>& $a",
            "a copy, where a reference is needed",
        ),
        Rewrite::new(
            ", vector < int > $a",
            ", vector<int>& $a",
            "a copy, where a reference is needed",
        ),
    ],
    ..Dialect::C_FAMILY
};

/// The assertions catch an index that is past the end, but inside the allocation.
const CHECKS: [&str; 4] = [
    "-Werror=return-type",
    "-D_GLIBCXX_ASSERTIONS",
    "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST",
    "-U_FORTIFY_SOURCE",
];
const UNKNOWN_NAMES: [&str; 7] = [
    "not declared",
    "undeclared",
    "no member named",
    "no template",
    "does not name",
    "not a member of",
    "incomplete type",
];
const TREE_NODE: &str = "struct TreeNode { int val; TreeNode *left, *right; TreeNode(int value = 0, TreeNode* left = nullptr, \
                         TreeNode* right = nullptr) : val(value), left(left), right(right) {} };\n";

fn heading(signature: &Signature) -> String {
    let type_name = |kind, list| match kind {
        Type::Text => "string",
        Type::Integer => "int",
        Type::Boolean => "bool",
        Type::List => list,
        Type::Tree => "TreeNode*",
    };
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!(
            "{} {}",
            type_name(parameter.kind, "vector<int>&"),
            parameter.name
        )
    });
    format!(
        "{} {}({parameters})",
        type_name(signature.returns, "vector<int>"),
        signature.method
    )
}

fn build(job: &BuildContext) -> Result<Built> {
    let compiler = TOOLCHAIN.compiler(job)?;
    let (mut includes, mut copies) = (String::new(), String::new());
    for (copy, code) in job.codes() {
        if copy == 0 {
            includes = headers::includes(Some(&code));
            copies += if code.declares_class("TreeNode") {
                ""
            } else {
                TREE_NODE
            };
        }
        let (source, class) = adapt(job, &code, &mut includes);
        job.write(&job.copy_name(copy), &(source + "\n"))?;
        let text = format!(
            "#include \"{}\"\n{}",
            job.copy_name(copy),
            call(job.signature, copy, class)
        );
        copies += &if job.is_trial() {
            format!("namespace kmp_in{copy} {{\n{text}}}\n")
        } else {
            text
        };
    }
    copies += &native::calls(job, |copy| {
        if job.is_trial() {
            format!("kmp_in{copy}::")
        } else {
            String::new()
        }
    });
    job.write("kmp_prelude.hpp", &headers::prelude())?;

    // Every compiler that knows C++23 takes its draft name too.
    let standard = if compiler.is_at_least(11, 14) {
        "-std=c++2b"
    } else {
        "-std=c++2a"
    };
    let flags = [&compiler.flags(job)[..], &CHECKS, &[standard]].concat();
    let compile = |prelude: Option<&Path>, includes: &str| {
        job.write("kmp_judge.cpp", &[includes, &copies].concat())?;
        let mut command = compiler.command(job, flags.iter().copied());
        command
            .arg("-include")
            .arg(prelude.unwrap_or("kmp_prelude.hpp".as_ref()))
            .arg("kmp_judge.cpp")
            .args(native::linking());
        job.run(command)
    };
    let mut prelude = headers::precompiled(job, compiler, &flags)?;
    let mut compiled = compile(prelude.as_deref(), &includes)?;
    // The system's headers have changed under the copy that was kept.
    if compiled.as_ref().is_err_and(|errors| {
        ["precompiled", "PCH", "AST file", ".gch"]
            .iter()
            .any(|sign| errors.contains(sign))
    }) {
        prelude
            .take()
            .and_then(|header| std::fs::remove_dir_all(header.parent()?).ok());
        compiled = compile(None, &includes)?;
    }
    if !job.is_trial()
        && compiled
            .as_ref()
            .is_err_and(|errors| UNKNOWN_NAMES.iter().any(|sign| errors.contains(sign)))
    {
        compiled = compile(prelude.as_deref(), &headers::includes(None))?;
    }
    Ok(match compiled {
        Ok(_) => Ok(native::program(job, "detect_stack_use_after_return=0")),
        Err(errors) => Err(native::explain(job, &errors, &heading(job.signature))),
    })
}

/// The source, and the class to call. In a trial, the file's headers move out of its namespace.
fn adapt<'a>(
    job: &BuildContext,
    code: &Code<'a>,
    includes: &mut String,
) -> (String, Option<&'a str>) {
    let mut splices = native::without_main(code);
    for (at, token) in code
        .tokens
        .iter()
        .enumerate()
        .filter(|(_, token)| token.kind == Kind::Directive)
    {
        let is_hoisted = job.is_trial() && token.text.contains("include");
        if token.text.contains("bits/stdc++.h") || is_hoisted {
            splices.push(code.blank(at..at + 1));
            if !token.text.contains("bits/stdc++.h") && !includes.contains(token.text) {
                *includes += &format!("{}\n", token.text);
            }
        }
    }
    let mut class =
        preprocess::home(code, job.signature.method).map_or(Some("Solution"), |(_, class)| class);
    // Loose methods may call one that comes later, which only a class allows.
    let loose = Vec::from_iter(
        code.statements[0]
            .children
            .iter()
            .filter(|&&index| code.is_function(index) && code.name(index) != "main"),
    );
    let has_prototypes = code.statements[0].children.iter().any(|&index| {
        code.statements[index].body.is_none()
            && loose
                .iter()
                .any(|&&function| code.name(function) == code.name(index))
    });
    if let (None, Some(&&first), Some(&&last), false) =
        (class, loose.first(), loose.last(), has_prototypes)
    {
        let label = code.statements[first]
            .tokens
            .start
            .checked_sub(2)
            .filter(|&at| code.text(at + 1) == ":");
        let bytes = code.bytes(
            label.unwrap_or(code.statements[first].tokens.start)..code.statements[last].tokens.end,
        );
        let between = code.statements[0]
            .children
            .iter()
            .filter(|&&index| (first..last).contains(&index));
        if between.count() < loose.len() || label.is_some() {
            splices.extend([
                insertion(bytes.start, "struct KmpLoose { "),
                insertion(bytes.end, " };"),
            ]);
            class = Some("KmpLoose");
        }
    }
    (splice::apply(code.source, &splices), class)
}

fn call(signature: &Signature, copy: usize, class: Option<&str>) -> String {
    let values = each_parameter(signature, "", |index, parameter| match parameter.kind {
        Type::Tree => format!(
            "KMP_READ_TREE(TreeNode, kmp_{index}, kmp_fields[{index}], new TreeNode{{kmp_value}}) "
        ),
        kind => format!("auto kmp_{index} = kmp_read_{kind:?}(kmp_fields[{index}]); "),
    });
    let arguments = each_parameter(signature, ", ", |index, _| format!("kmp_{index}"));
    let [before, receiver, after] = match class {
        Some(class) => [
            format!("auto* kmp_solution = new {class}();"),
            "kmp_solution->".into(),
            "delete kmp_solution;".into(),
        ],
        None => Default::default(),
    };
    let Signature {
        method, returns, ..
    } = signature;
    format!(
        "static void kmp_call{copy}(char** kmp_fields) {{ {values}{before} kmp_begin(); \
         kmp_{returns:?} kmp_result = {receiver}{method}({arguments}); kmp_end(); {after} kmp_put_{returns:?}(kmp_result); }}\n"
    )
}
