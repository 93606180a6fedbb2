//! One edition. Its pages are adapted into a scratch folder, and mdBook builds them from there.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use kmp_messages::{Message, id};
use kmp_trace::view::escape_attribute;
use kmp_values::text;

use super::edition::{Edition, PLAYER, PRACTICE, is_page};
use super::{contents, files, links, tabs, tools};

/// In a page, this is followed by the query of the player's address, and the comment's end.
const PLAYER_COMMENT: &str = "<!-- player: ";
/// How a block of commands begins, if it has the reader start on a problem. Its number follows.
const NEW_SOLUTION: &str = "```sh\nkmp new ";
const THEME: [(&str, &str); 3] = [
    ("site.css", include_str!("../../theme/site.css")),
    ("site.js", include_str!("../../theme/site.js")),
    (
        "substring-search.js",
        include_str!("../../theme/substring-search.js"),
    ),
];

/// Gives the files, other than pages, that it links to.
pub(super) fn build(edition: &Edition, site: &Path) -> Result<Vec<String>> {
    let scratch = site.with_file_name("site-pages").join(edition.locale);
    if scratch.exists() {
        fs::remove_dir_all(&scratch)?;
    }
    let parts = contents::parts(edition)?;
    let pages = Vec::from_iter(parts.iter().flat_map(|part| &part.pages));
    let mut linked_files = Vec::new();
    for &path in &pages {
        let page = files::read(path)?;
        for link in links::find(path, &page) {
            let is_unlisted = edition.name_of(&link.path).is_some() && !pages.contains(&&link.path);
            ensure!(
                !is_unlisted,
                "{} has no place in a table of {}",
                link.path,
                edition.readme
            );
            linked_files.extend(Some(link.path).filter(|path| !is_page(path)));
        }
        let staged = scratch
            .join("src")
            .join(contents::staged_name(edition, path));
        files::write(&staged, adapt(edition, path, &page)?)?;
    }
    files::write(
        &scratch.join("src/SUMMARY.md"),
        contents::summary(edition, &parts)?,
    )?;
    files::write(&scratch.join("book.toml"), configuration(edition))?;
    for (name, content) in THEME {
        files::write(&scratch.join(name), content)?;
    }
    tools::mdbook(&scratch, &site.join(edition.address("")))?;
    Ok(linked_files)
}

fn configuration(edition: &Edition) -> String {
    let search = (!edition.spaces_its_words).then_some("substring-search.js");
    format!(
        include_str!("../../theme/book.toml"),
        title = text::json(&id::site_title.in_locale(edition.locale)),
        locale = edition.locale,
        scripts = text::json(&Vec::from_iter(["site.js"].into_iter().chain(search))),
    )
}

fn adapt(edition: &Edition, path: &str, page: &str) -> Result<String> {
    let name = edition.name_of(path).unwrap_or_default();
    let from_here = |address: &str| links::relative(&edition.address(&name), address);
    let label = |message: Message| escape_attribute(&message.in_locale(edition.locale));
    let player = from_here(&edition.address(PLAYER));
    let embed = |line: &str| {
        let query = line
            .trim()
            .strip_prefix(PLAYER_COMMENT)?
            .strip_suffix("-->")?
            .trim();
        Some(format!(
            include_str!("../../theme/player.html"),
            address = escape_attribute(&format!("{player}?{query}")),
            title = label(id::play_title),
            open = label(id::site_open_player),
        ))
    };
    let page = tabs::insert(&links::rewrite(path, page))?;
    let practice = from_here(&edition.address(PRACTICE));
    let page = offer_the_editor(&page, |number| {
        format!(
            include_str!("../../theme/practice.html"),
            address = format!("{practice}?problem={number}"),
            link = label(id::practice_link),
            aside = label(id::practice_link_aside),
        )
    });
    let lines = page
        .lines()
        .map(|line| embed(line).unwrap_or_else(|| line.into()));
    let menu = format!(
        include_str!("../../theme/menu.html"),
        player = player,
        player_label = label(id::site_player),
        practice = practice,
        practice_label = label(id::site_practice),
        twin = from_here(&edition.twin(&name)),
        twin_label = label(id::site_other_edition),
        search = label(id::site_search),
        results = label(id::site_search_results),
        no_results = label(id::site_no_search_results),
    );
    Ok(format!("{}\n\n{menu}", text::join(lines, "\n")))
}

/// Puts an offer, made from the problem's number, before each block that starts on a problem.
fn offer_the_editor(page: &str, offer: impl Fn(&str) -> String) -> String {
    let mut blocks = page.split(NEW_SOLUTION);
    let mut result = blocks.next().unwrap_or_default().to_string();
    for block in blocks {
        let number = block.split_whitespace().next().unwrap_or_default();
        result += &format!("{}\n{NEW_SOLUTION}{block}", offer(number));
    }
    result
}
