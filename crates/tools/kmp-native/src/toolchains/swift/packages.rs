//! The packages that LeetCode has. They come with a project, and swiftc alone has none of them.

use anyhow::{Result, bail};
use kmp_code::{Kind, Node, SourceFile};
use kmp_judge::Sources;
use kmp_judge::diagnostics::has_any;
use kmp_messages::message;

/// Those of swift-algorithms, swift-collections and swift-numerics.
const LEETCODE_MODULES: [&str; 9] = [
    "Algorithms",
    "Collections",
    "DequeModule",
    "HeapModule",
    "OrderedCollections",
    "BitCollections",
    "Numerics",
    "RealModule",
    "ComplexModule",
];

/// They are left out, since a file often imports what it does not use.
pub(super) fn imports(file: &SourceFile) -> impl Iterator<Item = Node<'_>> {
    let is_a_package = |import: &Node| {
        LEETCODE_MODULES
            .iter()
            .any(|module| import.mentions(module))
    };
    file.all(Kind::Import).filter(is_a_package)
}

/// An unknown name may be a package's, and then the error is no fault of the file.
pub(super) fn refuse_if_needed(sources: &Sources, errors: &str) -> Result<()> {
    if let Some(import) = imports(sources.first_file())
        .next()
        .filter(|_| has_any(errors, sources.language.undefined_name))
    {
        let name = import.last_token().text();
        bail!(
            "{}\n{}",
            message!(swift_package_is_missing, name),
            errors.trim_end()
        );
    }
    Ok(())
}
