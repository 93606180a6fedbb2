//! How each language differs in a browser from the same language under the command.

use std::time::Duration;

use kmp_judge::languages::{Script, javascript, python, typescript};
use kmp_judge::{Language, SmallStack, Sources};
use kmp_problems::Scale;

/// As Chromium and WebKit word it, as Firefox does, and as Python does for calls that go through C.
const STACK_ERRORS: &[&str] = &[
    "Maximum call stack size exceeded",
    "too much recursion",
    "Stack overflow (used",
];

pub(super) struct Engine {
    pub(super) script: fn(&Sources) -> Script,
    /// How many times as long the same code takes, on the same machine.
    pub(super) slowdown: f64,
    pub(super) warm_up: Duration,
    pub(super) stack: SmallStack,
}

/// Loops and library calls take 1.5 to 3.5 times as long as in CPython.
/// Python's own calls take no stack. Calls through C, as in `map`, have room for about 70.
const PYODIDE: Engine = Engine {
    script: python::script,
    slowdown: 3.0,
    warm_up: Duration::ZERO,
    stack: SmallStack {
        errors: STACK_ERRORS,
        is_enough_for: Scale::Tiny,
    },
};

/// A worker has room for about 5,000 calls. Checkpoints make a tight loop 1.5 to 2.2 times as slow.
const JAVASCRIPT: Engine = Engine {
    script: javascript::script,
    slowdown: 2.5,
    warm_up: Duration::from_millis(300),
    stack: SmallStack {
        errors: STACK_ERRORS,
        is_enough_for: Scale::Short,
    },
};

const TYPESCRIPT: Engine = Engine {
    script: |sources| {
        let mut script = javascript::driver(sources);
        script.files.extend(typescript::project(sources));
        script
    },
    ..JAVASCRIPT
};

/// A page's judge has no other language than these three.
pub(super) fn of(language: &Language) -> &'static Engine {
    match language.name {
        "python" => &PYODIDE,
        "typescript" => &TYPESCRIPT,
        _ => &JAVASCRIPT,
    }
}
