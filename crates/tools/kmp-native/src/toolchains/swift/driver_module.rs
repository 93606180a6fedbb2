//! The driver is a module of its own, so that no name of the user's hides one that it needs. It takes
//! seconds to optimise, so it is built once and kept.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::{fs, io};

use anyhow::Result;

use crate::cache::Cache;
use crate::context::{BuildContext, Output};

const SOURCES: [(&str, &str); 3] = [
    ("driver.swift", include_str!("driver.swift")),
    ("probes.swift", include_str!("probes.swift")),
    ("nodes.swift", include_str!("nodes.swift")),
];
const FLAGS: &str =
    "-O -wmo -parse-as-library -module-name kmp_driver -emit-module -emit-object -o kmp_driver.o";
const PRODUCTS: [&str; 2] = ["kmp_driver.o", "kmp_driver.swiftmodule"];

/// Puts the module and its object file into the build's folder.
pub(super) fn provide(context: &BuildContext, swiftc: &Path) -> Result<Output> {
    // On a Mac, swiftc is a launcher that stays the same while the compiler changes. So it is asked.
    let version = context.run(context.command(swiftc, ["-frontend", "-version"]))?;
    let mut hasher = DefaultHasher::new();
    (swiftc, version, SOURCES, context.own(FLAGS)).hash(&mut hasher);
    let name = format!("swift-{:016x}", hasher.finish());
    let cache = Cache::lock()?;
    let kept = cache.as_ref().map(|cache| cache.folder.join(name));
    let copy = |from: &Path, to: &Path| {
        let mut names = PRODUCTS.iter().map(|name| context.own(name));
        names.try_for_each(|name| fs::copy(from.join(&name), to.join(name)).map(drop))
    };
    if kept
        .as_ref()
        .is_some_and(|kept| copy(kept, context.folder).is_ok())
    {
        return Ok(Ok(String::new()));
    }

    let mut command = context.command(swiftc, context.own(FLAGS).split(' '));
    for (name, source) in SOURCES {
        context.write_own(name, source)?;
        command.arg(name);
    }
    let output = context.run(command)?;
    // It gets its name only when it is whole.
    let keep = |kept: &Path| -> io::Result<()> {
        let draft = kept.with_extension("draft");
        fs::create_dir_all(&draft)?;
        copy(context.folder, &draft)?;
        fs::rename(draft, kept)
    };
    if let Some(kept) = kept.filter(|_| output.is_ok()) {
        // Without it, the next verdict is only slower.
        let _ = keep(&kept);
    }
    Ok(output)
}
