//! Includes the files in one root file, after the driver, and compiles that.

mod libraries;

use std::sync::OnceLock;

use anyhow::Result;
use kmp_code::transform::rename_top_level;
use kmp_judge::each_parameter;
use kmp_messages::{Message, id};
use kmp_values::{Signature, Type};

use crate::context::{BuildContext, Built};
use crate::toolchain::Toolchain;
use crate::toolchains::c_family::{self, CompilerSearch};

pub(super) const TOOLCHAIN: Toolchain = Toolchain {
    build,
    version: |_| None,
    advice: ADVICE,
};

const ADVICE: Message = id::install_c;
static SEARCH: CompilerSearch = CompilerSearch {
    variable: "CC",
    names: ["cc", "gcc", "clang"],
    advice: ADVICE,
    sanitizers: &["-fsanitize=address"],
    found: OnceLock::new(),
};

/// What gcc 14 refuses, and older ones only warn of.
const ERRORS: [&str; 4] = [
    "-Werror=implicit-function-declaration",
    "-Werror=implicit-int",
    "-Werror=int-conversion",
    "-Werror=incompatible-pointer-types",
];

const TREE_NODE: &str = "struct TreeNode { int val; struct TreeNode *left, *right; };\n";

fn build(context: &BuildContext) -> Result<Built> {
    let compiler = SEARCH.compiler(context)?;
    let has_own_node = c_family::declares_tree_node(context.first_file());
    let mut body = String::new();
    for (index, file) in context.files() {
        let suffix = if context.is_batch() {
            format!("_kmp_{index}")
        } else {
            String::new()
        };
        let mut edits = c_family::edits(file);
        edits.extend(rename_top_level(file, &context.own(&suffix), &[]));
        context.write(
            &context.file_name(index),
            &(context.source(index, edits) + "\n"),
        )?;
        let node = ["TreeNode", if has_own_node { &suffix } else { "" }].concat();
        body += &format!(
            "#include \"{}\"\n{}",
            context.file_name(index),
            call(context.signature, index, &suffix, &node)
        );
    }
    body += &c_family::list_of_calls(context, |_| String::new());
    let mut prelude = [c_family::DRIVER, include_str!("prelude.h")].concat();
    if context.has_probes() {
        prelude.extend([c_family::PROBES, include_str!("probes.h")]);
    }
    context.write_own("kmp_prelude.h", &prelude)?;

    let flags = [
        &compiler.flags(context)[..],
        &ERRORS,
        &["-std=gnu11", "-U_FORTIFY_SOURCE"],
    ]
    .concat();
    let sources = c_family::RootFile {
        compiler,
        flags,
        prelude: context.own("kmp_prelude.h").into(),
        includes: libraries::includes(context),
        libraries: libraries::glib_flags(context)?,
        tree_node: TREE_NODE,
        body: context.own(&body),
    };
    Ok(match sources.compile(context)? {
        Ok(()) => Ok(c_family::program(
            context,
            "detect_stack_use_after_return=1",
        )),
        Err(errors) => {
            libraries::refuse_if_uthash_is_missing(context, &errors)?;
            Err(sources.explain(context, &errors)?)
        }
    })
}

fn call(signature: &Signature, file: usize, suffix: &str, node: &str) -> String {
    let values = each_parameter(signature, "", |index, parameter| match parameter.kind {
        Type::Text => format!("char* kmp_{index} = kmp_read_string(kmp_fields[{index}]); "),
        Type::List => format!(
            "kmp_int kmp_size{index}, *kmp_{index} = kmp_read_list(kmp_fields[{index}], &kmp_size{index}); "
        ),
        Type::Tree => format!(
            "KMP_READ_TREE(struct {node}, kmp_{index}, kmp_fields[{index}], calloc(1, sizeof(struct {node}))) "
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
        "static void kmp_call{file}(char** kmp_fields) {{ {values}kmp_int kmp_count = 0; kmp_begin(); \
         {kind} kmp_result = {}{suffix}({arguments}{size}); kmp_end(); {put}; }}\n",
        signature.method
    )
}
