//! C, as LeetCode builds it: gnu11, optimised, under AddressSanitizer.

use std::sync::OnceLock;

use anyhow::Result;
use kmp_code::{Dialect, Rewrite, splice};
use kmp_values::{Signature, Type};

use super::native::{self, Toolchain};
use crate::compile::context::{BuildContext, Built, each_parameter};
use crate::compile::language::{Age, Language};

pub const C: Language = Language {
    name: "c",
    extensions: &["c"],
    dialect: &DIALECT,
    class: None,
    tree_node: "a struct of val, left and right, with NULL for no child",
    skeleton: |signature| {
        let about = if signature.returns == Type::List {
            "// Return a block from malloc, and put its length in *returnSize.\n"
        } else {
            ""
        };
        format!(
            "{about}{} {{\n    assert(!\"not written yet\");\n    return 0;\n}}\n",
            heading(signature)
        )
    },
    build,
    advice: ADVICE,
    age: Age {
        signs: &[],
        versions: |_| None,
    },
    batch: 300,
    spare_fuel: 500_000,
};

const ADVICE: &str = "install gcc or clang (on macOS: xcode-select --install)";
static TOOLCHAIN: Toolchain = Toolchain {
    variable: "CC",
    names: ["cc", "gcc", "clang"],
    advice: ADVICE,
    sanitizers: &["-fsanitize=address"],
    found: OnceLock::new(),
};

const LOCAL: &str = "a local array, which is gone once its function returns";
const DIALECT: Dialect = Dialect {
    lengths: &["strlen({})"],
    traps: &[
        Rewrite::new("char $a [ @b ] ;", "char* $a = calloc($b, 1);", LOCAL),
        Rewrite::new("char $a [ @b ] = @c ;", "char* $a = calloc($b, 1);", LOCAL),
        Rewrite::new(
            "int $a [ @b ] ;",
            "int* $a = calloc($b, sizeof(int));",
            "a local array, which starts unset and is gone once its function returns",
        ),
        Rewrite::new(
            "malloc ( @a )",
            "calloc($a, 1)",
            "memory that is used before it is set, such as a string's terminator",
        ),
        Rewrite::new(
            "strlen ( @a )",
            "(int)strlen($a)",
            "an unsigned length, which is never below 0",
        ),
        Rewrite::new("$a * $b", "1LL * $a * $b", "a product that overflows `int`"),
        Rewrite::new("int $a =", "long long $a =", "a type that is too narrow"),
    ],
    ..Dialect::C_FAMILY
};

/// What gcc 14 refuses, and older ones only warn of.
const ERRORS: [&str; 4] = [
    "-Werror=implicit-function-declaration",
    "-Werror=implicit-int",
    "-Werror=int-conversion",
    "-Werror=incompatible-pointer-types",
];
const TREE_NODE: &str = "struct TreeNode { int val; struct TreeNode *left, *right; };\n";

fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Text => "char*",
        Type::Integer => "int",
        Type::Boolean => "bool",
        Type::List => "int*",
        Type::Tree => "struct TreeNode*",
    }
}

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| match parameter.kind {
        Type::List => format!("int* {0}, int {0}Size", parameter.name),
        kind => format!("{} {}", type_name(kind), parameter.name),
    });
    let size = if signature.returns == Type::List {
        ", int* returnSize"
    } else {
        ""
    };
    format!(
        "{} {}({parameters}{size})",
        type_name(signature.returns),
        signature.method
    )
}

fn build(job: &BuildContext) -> Result<Built> {
    let compiler = TOOLCHAIN.compiler(job)?;
    let mut root = [native::DRIVER, include_str!("prelude.h")].concat();
    for (copy, code) in job.codes() {
        let suffix = if job.is_trial() {
            format!("_{copy}")
        } else {
            String::new()
        };
        let mut splices = native::without_main(&code);
        splices.extend(code.rename_top_level(&suffix));
        // Copies share a program, so one that declares TreeNode declares it for all.
        let node = code.statements[0]
            .children
            .iter()
            .find(|&&index| code.class_word(index).is_some() && code.name(index) == "TreeNode");
        match node {
            None if copy == 0 => root += TREE_NODE,
            Some(&node) if copy > 0 => {
                let braces = code.statements[node].body.clone().unwrap_or_default();
                splices.push(code.blank(braces.start - 1..braces.end + 1));
            }
            _ => {}
        }
        job.write(
            &job.copy_name(copy),
            &(splice::apply(code.source, &splices) + "\n"),
        )?;
        root += &format!(
            "#include \"{}\"\n{}",
            job.copy_name(copy),
            call(job.signature, copy, &suffix)
        );
    }
    job.write(
        "kmp_judge.c",
        &(root + &native::calls(job, |_| String::new())),
    )?;

    let flags = [
        &compiler.flags(job)[..],
        &ERRORS,
        &["-std=gnu11", "-U_FORTIFY_SOURCE", "kmp_judge.c"],
        native::linking(),
    ]
    .concat();
    Ok(match job.run(compiler.command(job, flags))? {
        Ok(_) => Ok(native::program(job, "detect_stack_use_after_return=1")),
        Err(errors) => Err(native::explain(job, &errors, &heading(job.signature))),
    })
}

fn call(signature: &Signature, copy: usize, suffix: &str) -> String {
    let values = each_parameter(signature, "", |index, parameter| match parameter.kind {
        Type::Text => format!("char* kmp_{index} = kmp_read_string(kmp_fields[{index}]); "),
        Type::List => format!(
            "kmp_int kmp_size{index}, *kmp_{index} = kmp_read_list(kmp_fields[{index}], &kmp_size{index}); "
        ),
        Type::Tree => format!(
            "KMP_READ_TREE(struct TreeNode, kmp_{index}, kmp_fields[{index}], calloc(1, sizeof(struct TreeNode))) "
        ),
        Type::Integer | Type::Boolean => {
            format!("kmp_int kmp_{index} = atoi(kmp_fields[{index}]); ")
        }
    });
    let arguments = each_parameter(signature, ", ", |index, parameter| match parameter.kind {
        Type::List => format!("kmp_{index}, kmp_size{index}"),
        _ => format!("kmp_{index}"),
    });
    let (kind, size, put) = match signature.returns {
        Type::Text => ("const char*", "", "kmp_put_string(kmp_result)"),
        Type::List => (
            "kmp_int*",
            ", &kmp_count",
            "kmp_put_numbers(kmp_result, kmp_count); free(kmp_result)",
        ),
        Type::Boolean => ("kmp_bool", "", "kmp_put_Boolean(kmp_result)"),
        _ => ("kmp_int", "", "kmp_put_Integer(kmp_result)"),
    };
    format!(
        "static void kmp_call{copy}(char** kmp_fields) {{ {values}kmp_int kmp_count = 0; kmp_begin(); \
         {kind} kmp_result = {}{suffix}({arguments}{size}); kmp_end(); {put}; }}\n",
        signature.method
    )
}
