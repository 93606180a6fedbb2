//! Finds which sanitizers work with a compiler, and tells them how to report.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use anyhow::Result;
use kmp_judge::MEMORY_LIMIT_MIB;

use super::compiler::Compiler;
use crate::cache::Cache;
use crate::context::BuildContext;

/// On macOS 26.4 with Apple clang 17, a program with AddressSanitizer hangs before it starts.
const PROBE_LIMIT: Duration = Duration::from_secs(3);
/// Flags are left off after this many hangs in a row. After one, the machine may only have been busy.
const MAX_HANGS: usize = 2;
/// After this they are tried again, since the system may have been updated.
const HANG_IS_REMEMBERED: Duration = Duration::from_secs(24 * 60 * 60);

/// A compiler's flags for one or more sanitizers.
pub(crate) type Flags = &'static [&'static str];

/// The first choice with which `source` builds and runs, or no flags.
pub(super) fn first_that_works(
    context: &BuildContext,
    compiler: &Compiler,
    choices: &[Flags],
    source: &str,
) -> Result<Flags> {
    let output = format!("probe{}", std::env::consts::EXE_SUFFIX);
    for &flags in choices {
        let hangs = Hangs::of(compiler, flags)?;
        if hangs.count() >= MAX_HANGS {
            continue;
        }
        let arguments = [flags, &[source, "-o", &output], compiler.linking()].concat();
        if context.run(compiler.command(context, arguments))?.is_err() {
            continue;
        }
        let mut command = Command::new(context.executable("probe"));
        command.envs(environment(context, ""));
        let Some(outcome) = context.run_within(command, PROBE_LIMIT)? else {
            hangs.add_one();
            continue;
        };
        hangs.forget();
        if outcome.is_ok() {
            return Ok(flags);
        }
    }
    Ok(&[])
}

/// How often one compiler's flags have hung lately. The count is a file in the cache, if there is one.
struct Hangs(Option<PathBuf>);

impl Hangs {
    fn of(compiler: &Compiler, flags: Flags) -> Result<Self> {
        let mut hasher = DefaultHasher::new();
        (&compiler.words, &compiler.macros, flags).hash(&mut hasher);
        let name = format!("hang-{:016x}", hasher.finish());
        Ok(Self(Cache::lock()?.map(|cache| cache.folder.join(name))))
    }

    fn count(&self) -> usize {
        let read = |path: &PathBuf| {
            let age = path.metadata().ok()?.modified().ok()?.elapsed().ok()?;
            let count = fs::read_to_string(path).ok()?.parse().ok()?;
            (age < HANG_IS_REMEMBERED).then_some(count)
        };
        self.0.as_ref().and_then(read).unwrap_or(0)
    }

    fn add_one(&self) {
        if let Some(path) = &self.0 {
            _ = fs::write(path, (self.count() + 1).to_string());
        }
    }

    fn forget(&self) {
        if let Some(path) = &self.0 {
            _ = fs::remove_file(path);
        }
    }
}

/// `more` has further options for AddressSanitizer.
pub(super) fn environment(context: &BuildContext, more: &str) -> [(&'static str, String); 3] {
    let needs_a_line = u8::from(!context.is_batch());
    // A failed check aborts or traps. A trap is SIGILL on x86, and SIGTRAP on Arm.
    let shared = format!(
        "handle_abort=1:handle_sigill=1:handle_sigtrap=1:allow_addr2line=1:symbolize={needs_a_line}"
    );
    let address = format!(
        "{shared}:detect_leaks=0:quarantine_size_mb=8:malloc_context_size=0:\
         max_allocation_size_mb={MEMORY_LIMIT_MIB}:{more}"
    );
    [
        ("ASAN_OPTIONS", address),
        (
            "UBSAN_OPTIONS",
            format!("{shared}:print_stacktrace={needs_a_line}"),
        ),
        // Else macOS's allocator complains of the sanitizer, as if the solution had printed that.
        ("MallocNanoZone", "0".into()),
    ]
}
