//! LeetCode includes every standard header, which takes seconds. We precompile the few that every
//! file needs, and add the others that its words call for.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use anyhow::Result;
use kmp_code::SourceFile;

use crate::cache::Cache;
use crate::context::BuildContext;
use crate::toolchains::c_family::{self, Compiler};

pub(super) const PRELUDE: &str = "kmp_prelude.hpp";

/// Each header, and then the words other than its own name that call for it.
const HEADERS: [&str; 33] = [
    "any",
    "array",
    "bit popcount countl_zero countr_zero bit_width",
    "bitset",
    "cfloat",
    "charconv to_chars from_chars",
    "chrono",
    "cinttypes",
    "complex",
    "concepts",
    "deque",
    "format",
    "forward_list",
    "functional function hash boyer_moore_searcher boyer_moore_horspool_searcher",
    "iomanip setw setprecision",
    "iterator back_inserter ostream_iterator",
    "limits numeric_limits",
    "list",
    "map multimap",
    "memory unique_ptr shared_ptr make_unique make_shared",
    "numeric accumulate iota gcd lcm partial_sum reduce adjacent_difference",
    "optional nullopt",
    "queue priority_queue",
    "random mt19937 mt19937_64 random_device uniform_int_distribution",
    "ranges views",
    "regex regex_match regex_search",
    "set multiset",
    "span",
    "sstream stringstream istringstream ostringstream",
    "stack",
    "tuple tie make_tuple",
    "unordered_map unordered_multimap",
    "unordered_set unordered_multiset",
];
/// For the second try alone.
const RARE: [&str; 9] = [
    "atomic",
    "fstream",
    "mutex",
    "numbers",
    "print",
    "stdexcept",
    "thread",
    "valarray",
    "variant",
];

/// With no file, all of them.
pub(super) fn includes(file: Option<&SourceFile>) -> String {
    let used = file.map(|file| std::collections::HashSet::<_>::from_iter(file.root().words()));
    let is_called_for = |words: &&str| {
        used.as_ref()
            .is_none_or(|used| words.split(' ').any(|word| used.contains(word)))
    };
    let names = HEADERS
        .into_iter()
        .filter(is_called_for)
        .filter_map(|words| words.split(' ').next());
    let names = names.chain(RARE.into_iter().filter(|_| file.is_none()));
    names
        .map(|name| format!("#if __has_include(<{name}>)\n#include <{name}>\n#endif\n"))
        .collect()
}

fn prelude(context: &BuildContext) -> String {
    context.own(&[c_family::DRIVER, include_str!("prelude.hpp")].concat())
}

/// The prelude, and a stand-in for gcc's catch-all header, which is slow there and absent elsewhere.
pub(super) fn write(context: &BuildContext) -> Result<()> {
    context.write("bits/stdc++.h", "")?;
    context.write(&context.own(PRELUDE), &prelude(context))
}

/// The prelude, with a precompiled copy for these flags beside it. `None` if none can be kept.
pub(super) fn precompiled(
    context: &BuildContext,
    compiler: &Compiler,
    flags: &[&str],
) -> Result<Option<PathBuf>> {
    // MinGW cannot open a path that is not ASCII.
    let can_be_opened =
        |cache: &Cache| !compiler.is_for_windows() || cache.folder.as_os_str().is_ascii();
    let Some(cache) = Cache::lock()?.filter(can_be_opened) else {
        return Ok(None);
    };
    let mut hasher = DefaultHasher::new();
    (&compiler.words, &compiler.macros, flags, prelude(context)).hash(&mut hasher);
    let folder = cache.folder.join(format!("cpp-{:016x}", hasher.finish()));
    let header = folder.join("prelude.hpp");
    let kept = header.with_extension(if compiler.is_clang() {
        "hpp.pch"
    } else {
        "hpp.gch"
    });
    if kept.exists() {
        return Ok(Some(header));
    }
    // The compiler writes into our own folder, so that stopping it leaves nothing half made.
    // Without `-c`, a clang whose configuration has linker flags tries to link, and fails.
    let mut command = compiler.command(
        context,
        flags
            .iter()
            .copied()
            .chain(["-c", "-x", "c++-header", "-o", "precompiled"]),
    );
    command.arg(&header);
    let written = fs::create_dir_all(&folder).and_then(|()| fs::write(&header, prelude(context)));
    let compiled = if written.is_ok() {
        context.run(command).map(|output| output.is_ok())
    } else {
        Ok(false)
    };
    let draft = folder.join("draft");
    let keep = || {
        fs::copy(context.folder.join("precompiled"), &draft).and_then(|_| fs::rename(&draft, &kept))
    };
    if matches!(compiled, Ok(true)) && keep().is_ok() {
        return Ok(Some(header));
    }
    let _ = fs::remove_dir_all(&folder);
    compiled.map(|_| None)
}

pub(super) fn discard(header: &Path) -> Result<()> {
    let _cache = Cache::lock()?;
    header.parent().map(fs::remove_dir_all);
    Ok(())
}
