//! Each language's tools and driver. `c_family` is what C and C++ share.

mod c;
mod c_family;
mod cpp;
mod csharp;
mod go;
mod java;
mod javascript;
mod php;
mod python;
mod rust;
mod swift;
mod typescript;

use kmp_judge::Language;

use crate::toolchain::Toolchain;

pub(crate) fn of(language: &Language) -> Toolchain {
    match language.name {
        "c" => c::TOOLCHAIN,
        "cpp" => cpp::TOOLCHAIN,
        "csharp" => csharp::TOOLCHAIN,
        "go" => go::TOOLCHAIN,
        "java" => java::TOOLCHAIN,
        "javascript" => javascript::TOOLCHAIN,
        "php" => php::TOOLCHAIN,
        "python" => python::TOOLCHAIN,
        "rust" => rust::TOOLCHAIN,
        "swift" => swift::TOOLCHAIN,
        "typescript" => typescript::TOOLCHAIN,
        name => unreachable!("the tests build every language, and {name} has no toolchain"),
    }
}
