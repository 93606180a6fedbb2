//! What C and C++ share: the compiler, the sanitizers, and a driver that is valid in both.

mod crash;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::time::Duration;

use anyhow::{Context, Result};
use kmp_code::Code;
use kmp_code::splice::TextEdit;
use kmp_values::text;

use crate::compile::context::{
    self, BuildContext, BuildProfile, lacks_method, needs_more, number_after,
};
use crate::run::program::Program;
use crate::run::verdict::MEMORY_LIMIT_MIB;

pub const DRIVER: &str = include_str!("driver.h");
/// On some Macs a program with the sanitizer hangs before it starts.
const PROBE_LIMIT: Duration = Duration::from_secs(3);

/// How to find and try the compiler of one language.
pub struct Toolchain {
    /// The variable that names it, if it is set.
    pub variable: &'static str,
    pub names: [&'static str; 3],
    pub advice: &'static str,
    pub sanitizers: &'static [&'static str],
    pub found: OnceLock<Compiler>,
}

pub struct Compiler {
    /// The program, with any arguments that the variable gave.
    pub words: Vec<PathBuf>,
    /// All that it defines beforehand.
    pub macros: String,
    /// Empty if they do not work.
    sanitizers: &'static [&'static str],
}

impl Toolchain {
    pub fn compiler(&'static self, job: &BuildContext) -> Result<&'static Compiler> {
        let compiler = match self.found.get() {
            Some(compiler) => compiler,
            None => {
                let compiler = self.probe(job)?;
                self.found.get_or_init(|| compiler)
            }
        };
        if compiler.sanitizers.is_empty() {
            let warning = "this compiler has no working AddressSanitizer, so reading or writing out of bounds may go unnoticed";
            job.remarks.borrow_mut().warnings.push(warning.into());
        }
        let has_bare_long = |code: Code| {
            (0..code.tokens.len()).any(|at| {
                code.text(at) == "long" && code.before(at) != "long" && code.text(at + 1) != "long"
            })
        };
        if compiler.number("__SIZEOF_LONG__") == 4
            && job.codes().take(1).any(|(_, code)| has_bare_long(code))
        {
            job.doubt("narrow-long", "`long` has 32 bits on this machine and 64 on LeetCode, so the fault may be here alone. Write `long long`, which has 64 everywhere.");
        }
        Ok(compiler)
    }

    fn probe(&self, job: &BuildContext) -> Result<Compiler> {
        let named = std::env::var(self.variable).unwrap_or_default();
        let mut words = if Path::new(&named).is_file() {
            vec![named.as_str()]
        } else {
            named.split_whitespace().collect()
        };
        let program = match words.first() {
            Some(name) => context::tool(
                &[name],
                &format!(
                    "{} names it, so set that to a compiler or unset it",
                    self.variable
                ),
            )?,
            None => context::tool(&self.names, self.advice)?,
        };
        words.drain(..words.len().min(1));
        let words = [program]
            .into_iter()
            .chain(words.into_iter().map(PathBuf::from))
            .collect();
        let mut compiler = Compiler {
            words,
            macros: String::new(),
            sanitizers: &[],
        };

        let probe = format!("probe.{}", job.ending);
        job.write(&probe, "int main(void) { return 0; }\n")?;
        let macros = job.run(compiler.command(job, ["-dM", "-E", &probe]))?;
        compiler.macros = macros.map_err(anyhow::Error::msg).with_context(|| {
            format!(
                "{} does not work; {}",
                compiler.words[0].display(),
                self.advice
            )
        })?;
        if job
            .run(compiler.command(job, [self.sanitizers, &[&probe, "-o", "probe"]].concat()))?
            .is_ok()
        {
            let mut command = Command::new(job.executable("probe"));
            command.env("ASAN_OPTIONS", "detect_leaks=0");
            if matches!(job.run_within(command, PROBE_LIMIT)?, Some(Ok(_))) {
                compiler.sanitizers = self.sanitizers;
            }
        }
        Ok(compiler)
    }
}

impl Compiler {
    pub fn command<'a>(
        &self,
        job: &BuildContext,
        arguments: impl IntoIterator<Item = &'a str>,
    ) -> Command {
        let mut command = job.command(&self.words[0], &self.words[1..]);
        command.args(arguments);
        command
    }

    /// The value of a macro, or 0.
    fn number(&self, name: &str) -> usize {
        number_after(&self.macros, &format!("#define {name} ")).unwrap_or(0)
    }

    pub fn is_clang(&self) -> bool {
        self.number("__clang__") > 0
    }

    pub fn is_at_least(&self, gcc: usize, clang: usize) -> bool {
        let version = self.version();
        version >= if self.is_clang() { clang } else { gcc }
    }

    pub fn version(&self) -> usize {
        self.number(if self.is_clang() {
            "__clang_major__"
        } else {
            "__GNUC__"
        })
    }

    /// The flags for compiling that both languages take.
    pub fn flags(&self, job: &BuildContext) -> Vec<&'static str> {
        let mut flags = if job.is_trial() {
            vec!["-O0"]
        } else {
            vec!["-O2", "-g1"]
        };
        if job.profile != (BuildProfile::MutantBatch { is_checked: false }) {
            flags.extend(self.sanitizers);
        }
        // Else gcc makes one call of all the checks that fail, and a crash gets another's line.
        if !self.is_clang() {
            flags.extend(["-fno-crossjumping", "-fno-tree-tail-merge"]);
        }
        // Else a loop that never ends may be removed, and the solution may pass by luck.
        flags.extend(self.is_at_least(10, 14).then_some("-fno-finite-loops"));
        flags.push(if cfg!(windows) { "-pipe" } else { "-pthread" });
        flags.push(if self.is_clang() {
            "-ferror-limit=0"
        } else {
            "-fmax-errors=0"
        });
        flags.extend(job.is_trial().then_some(if self.is_clang() {
            "-fno-caret-diagnostics"
        } else {
            "-fno-diagnostics-show-caret"
        }));
        flags
    }
}

/// What makes the program of the root file, after the flags.
pub fn linking() -> &'static [&'static str] {
    // Elsewhere the driver makes its own stack.
    if cfg!(windows) {
        &["-o", "judged", "-Wl,--stack,268435456"]
    } else {
        &["-o", "judged", "-lm"]
    }
}

/// The end of the root file, after the function `kmp_call<copy>` of each copy.
pub fn calls(job: &BuildContext, path: impl Fn(usize) -> String) -> String {
    let calls = text::join(
        (0..job.sources.len()).map(|copy| format!("{}kmp_call{copy}", path(copy))),
        ", ",
    );
    format!(
        "kmp_entry kmp_copy(kmp_int kmp_index) {{ static const kmp_entry kmp_all[] = {{{calls}}}; return kmp_all[kmp_index]; }}\n"
    )
}

/// Blanks the file's own `main`.
pub fn without_main(code: &Code) -> Vec<TextEdit> {
    let mains = code
        .functions_named("main")
        .into_iter()
        .filter(|&main| code.statements[main].parent == 0);
    mains
        .map(|main| code.blank(code.statements[main].tokens.clone()))
        .collect()
}

pub fn program(job: &BuildContext, options: &str) -> Program {
    let options = format!(
        "detect_leaks=0:handle_abort=1:handle_sigill=1:allow_addr2line=1:quarantine_size_mb=8:malloc_context_size=0:\
         max_allocation_size_mb={MEMORY_LIMIT_MIB}:symbolize={}:{options}",
        u8::from(!job.is_trial())
    );
    let mut program = job.program(job.executable("judged"), &[]);
    program.environment.extend([
        ("ASAN_OPTIONS", Some(options)),
        (
            "UBSAN_OPTIONS",
            Some(format!("print_stacktrace={}", u8::from(!job.is_trial()))),
        ),
    ]);
    Program {
        // The sanitizer's shadow is an eighth of what it watches.
        overhead_mib: MEMORY_LIMIT_MIB / 8 + 32,
        warm_up: Duration::from_millis(500),
        read_crash: crash::read,
        ..program
    }
}

/// The compiler's errors without its warnings, and without what is about our own files.
pub fn explain(job: &BuildContext, errors: &str, heading: &str) -> String {
    if job.is_trial() {
        return text::join(
            errors
                .lines()
                .filter(|line| line.contains("error") || line.contains("required from")),
            "\n",
        );
    }
    let mut is_shown = true;
    let lines = errors.lines().filter(|line| {
        if !line.starts_with(' ') && !line.contains("note:") {
            is_shown = !line.contains("warning")
                && !line.contains("kmp_")
                && !line.ends_with("generated.");
        }
        is_shown && !line.contains("kmp_")
    });
    let own = text::join(lines, "\n").replace("./solution0", "solution0");
    if errors.contains("No such file") || errors.contains("file not found") {
        needs_more(&own)
    } else if own.contains("error") {
        own
    } else {
        lacks_method(heading)
    }
}
