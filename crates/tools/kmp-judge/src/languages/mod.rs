//! A language is one folder here, and a line in [`ALL`]: its syntax, its starter, and the words of
//! its tools' errors. The tools themselves are a host's.
//!
//! Python, JavaScript and TypeScript can run in a page, so they are always built, and their drivers
//! are here too. The other eight, with their grammars, come with the feature `all-languages`.

#[cfg(feature = "all-languages")]
mod c;
#[cfg(feature = "all-languages")]
mod c_family;
#[cfg(feature = "all-languages")]
mod cpp;
#[cfg(feature = "all-languages")]
mod csharp;
#[cfg(feature = "all-languages")]
mod go;
#[cfg(feature = "all-languages")]
mod java;
pub mod javascript;
#[cfg(feature = "all-languages")]
mod php;
pub mod python;
#[cfg(feature = "all-languages")]
mod rust;
mod script;
#[cfg(feature = "all-languages")]
pub mod swift;
pub mod typescript;

use std::path::Path;

use anyhow::{Context, Result, ensure};
use kmp_messages::message;
use kmp_values::text;
pub use script::Script;

use crate::language::Language;

#[cfg(not(feature = "all-languages"))]
pub static ALL: &[&Language] = &[
    &python::PYTHON,
    &javascript::JAVASCRIPT,
    &typescript::TYPESCRIPT,
];

/// The first is the default.
#[cfg(feature = "all-languages")]
pub static ALL: &[&Language] = &[
    &rust::RUST,
    &python::PYTHON,
    &cpp::CPP,
    &java::JAVA,
    &go::GO,
    &javascript::JAVASCRIPT,
    &typescript::TYPESCRIPT,
    &c::C,
    &php::PHP,
    &csharp::CSHARP,
    &swift::SWIFT,
];

/// The extensions of languages that solutions are often written in, and that may not be in [`ALL`].
const UNSUPPORTED: &str = "kt kts rb scala sc dart rkt erl ex exs hs lua pl r jl m mm zig nim ml fs clj groovy sh sql cj vb pas";

fn names() -> String {
    text::join(
        ALL.iter().map(|language| language.name),
        &message!(list_separator),
    )
}

pub fn named(name: &str) -> Result<&'static Language> {
    let name = name.to_lowercase();
    let is_named = |language: &&Language| {
        language.name == name || language.extensions.contains(&name.as_str())
    };
    ALL.iter()
        .copied()
        .find(is_named)
        .with_context(|| message!(unknown_language, names = names()))
}

/// `None` if the extension names no language at all.
pub fn of_file(path: &Path) -> Result<Option<&'static Language>> {
    let extension = path
        .extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase();
    ensure!(
        named(&extension).is_ok()
            || !UNSUPPORTED
                .split(' ')
                .any(|unsupported| unsupported == extension),
        message!(unsupported_extension, extension, names = names())
    );
    Ok(named(&extension).ok())
}
