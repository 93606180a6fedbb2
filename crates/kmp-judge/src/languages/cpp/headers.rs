//! LeetCode includes every standard header, which takes seconds. We precompile the few that every
//! file needs, and add the others that its words call for.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;

use anyhow::Result;
use kmp_code::Code;

use crate::compile::context::{self, BuildContext};
use crate::languages::native::{self, Compiler};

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

/// With no code, all of them.
pub fn includes(code: Option<&Code>) -> String {
    let is_called_for =
        |words: &&str| code.is_none_or(|code| words.split(' ').any(|word| code.mentions(&[word])));
    let names = HEADERS
        .into_iter()
        .filter(is_called_for)
        .filter_map(|words| words.split(' ').next());
    let names = names.chain(RARE.into_iter().filter(|_| code.is_none()));
    names
        .map(|name| format!("#if __has_include(<{name}>)\n#include <{name}>\n#endif\n"))
        .collect()
}

pub fn prelude() -> String {
    [native::DRIVER, include_str!("prelude.hpp")].concat()
}

/// The prelude, with a precompiled copy for these flags beside it. `None` if none can be kept.
pub fn precompiled(
    job: &BuildContext,
    compiler: &Compiler,
    flags: &[&str],
) -> Result<Option<PathBuf>> {
    let mut hasher = DefaultHasher::new();
    (&compiler.words, &compiler.macros, flags, prelude()).hash(&mut hasher);
    let Some(folder) = context::cache(&format!("cpp-{:016x}", hasher.finish())) else {
        return Ok(None);
    };
    let header = folder.join("kmp_prelude.hpp");
    let kept = header.with_extension(if compiler.is_clang() {
        "hpp.pch"
    } else {
        "hpp.gch"
    });
    if !kept.exists() {
        // Each file appears whole or not at all, since another judge may be at work.
        let drafts = [(); 2]
            .map(|()| tempfile::NamedTempFile::new_in(&folder).map(|file| file.into_temp_path()));
        let [Ok(text), Ok(draft)] = drafts else {
            return Ok(None);
        };
        let _ = fs::write(&text, prelude()).map(|()| text.persist_noclobber(&header));
        let mut command = compiler.command(job, flags.iter().copied().chain(["-x", "c++-header"]));
        command.arg(&header).arg("-o").arg(&draft);
        if job.run(command)?.is_err() || draft.persist(&kept).is_err() {
            return Ok(None);
        }
    }
    Ok(Some(header))
}
