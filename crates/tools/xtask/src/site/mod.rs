//! The site: a book for each edition, the files that they link to, the player and the practice page.

mod book;
mod contents;
mod edition;
mod files;
mod links;
mod practice;
mod sources;
mod tabs;
mod tools;
mod tracer;
mod wasm;

use std::path::PathBuf;

use anyhow::Result;

use edition::{EDITIONS, PLAYER};

const TRACER: &str = "tracer.js";

/// Gives the path of the front page.
pub(crate) fn build() -> Result<PathBuf> {
    tools::check()?;
    let site = files::root().join("target").join("site");
    let mut linked_files = Vec::new();
    // mdBook empties its folder, so the edition at the top must come first.
    for edition in &EDITIONS {
        linked_files.extend(book::build(edition, &site)?);
        let address = edition.address(PLAYER);
        let [tracer, twin] =
            [TRACER, &edition.other().address(PLAYER)].map(|to| links::relative(&address, to));
        files::write(
            &site.join(address),
            kmp_player::page(edition.locale, &tracer, &twin),
        )?;
        practice::write_pages(edition, &site)?;
    }
    sources::publish(linked_files, &site)?;
    files::write(&site.join(TRACER), tracer::build()?)?;
    practice::build_assets(&site)?;
    Ok(site.join("index.html"))
}
