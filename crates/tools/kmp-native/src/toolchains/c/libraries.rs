//! The two libraries that LeetCode has for C, from this machine's own packages.

use std::sync::OnceLock;

use anyhow::{Context, Result, ensure};
use kmp_code::Kind;
use kmp_messages::message;

use crate::context::BuildContext;

/// Every struct in one of uthash's tables has a field of this type.
const UTHASH_HANDLE: &str = "UT_hash_handle";
const UTHASH_HEADER: &str = "uthash.h";

/// LeetCode includes uthash without being asked.
pub(super) fn includes(context: &BuildContext) -> String {
    match context.first_file().mentions(UTHASH_HANDLE) {
        true => format!("#include <{UTHASH_HEADER}>\n"),
        false => String::new(),
    }
}

pub(super) fn refuse_if_uthash_is_missing(context: &BuildContext, errors: &str) -> Result<()> {
    let is_about_it =
        |line: &str| line.contains(UTHASH_HEADER) && (context.language.is_missing_module)(line);
    ensure!(
        includes(context).is_empty() || !errors.lines().any(is_about_it),
        message!(c_library_is_missing, name = "uthash")
    );
    Ok(())
}

/// What compiling and linking take, if the file includes GLib and calls it.
pub(super) fn glib_flags(context: &BuildContext) -> Result<Vec<&'static str>> {
    static FLAGS: OnceLock<Option<String>> = OnceLock::new();
    let file = context.first_file();
    let is_included = file
        .all(Kind::Import)
        .any(|import| import.text().contains("glib.h"));
    if !is_included
        || !file
            .all(Kind::Call)
            .any(|call| call.name().starts_with("g_"))
    {
        return Ok(Vec::new());
    }
    let ask = || {
        let command = context.command("pkg-config", ["--cflags", "--libs", "glib-2.0"]);
        context.run(command).ok()?.ok()
    };
    let flags = FLAGS.get_or_init(ask).as_ref();
    let flags = flags.with_context(|| message!(c_library_is_missing, name = "GLib"))?;
    Ok(flags.split_whitespace().collect())
}
