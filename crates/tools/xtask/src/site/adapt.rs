//! Turns a page as the repository has it into the Markdown that the site shows.

use anyhow::Result;
use kmp_messages::message;
use kmp_trace::view::escape;

use super::assets::ARCHIVE;
use super::commands::{self, Frame, Place};
use super::contents::Contents;
use super::edition::{Edition, REPOSITORY, name_of};
use super::{layout, links, tabs};

/// With the query of the player's address after it, it becomes the player.
const PLAYER_COMMENT: &str = "<!-- player: ";
/// Likewise, but it becomes the picture alone, and replaces the line below it.
const PICTURE_COMMENT: &str = "<!-- picture: ";
/// It becomes the list of the week's pages, and replaces the line below it.
const WEEK_COMMENT: &str = "<!-- week -->";

pub(super) fn for_the_site(
    edition: &Edition,
    contents: &Contents,
    path: &str,
    page: &str,
) -> Result<String> {
    let name = &name_of(path);
    let place = Place { edition, name };
    let language = Edition::of(path);
    let page = without_the_next_page(language, &without_the_twin(language, page));
    let page = links::rewrite(edition, path, &tabs::insert(path, &page)?);
    let page = expand_comments(place, contents, &page);
    match name.as_str() {
        REPOSITORY => Ok(with_the_download(place, &page)),
        _ if contents.is_in_the_course(name) => commands::replace(place, &page),
        _ => Ok(page),
    }
}

/// The site's bar has that link.
fn without_the_twin(language: &Edition, page: &str) -> String {
    let label = kmp_messages::id::site_other_edition.in_locale(language.locale);
    let parts = page.split_once(&format!("[{label}]("));
    let Some((before, (_, after))) =
        parts.and_then(|(before, rest)| Some((before, rest.split_once(')')?)))
    else {
        return page.into();
    };
    format!("{}{after}", before.trim_end_matches([' ', '·', '\n']))
}

/// The site has a button for it.
fn without_the_next_page(language: &Edition, page: &str) -> String {
    let label = kmp_messages::id::site_next.in_locale(language.locale);
    match page.trim_end().rsplit_once('\n') {
        Some((before, last)) if last.starts_with(&label) => before.into(),
        _ => page.into(),
    }
}

fn expand_comments(place: Place, contents: &Contents, page: &str) -> String {
    let (mut lines, mut expanded) = (page.lines(), String::new());
    while let Some(line) = lines.next() {
        let query = |comment: &str| line.strip_prefix(comment)?.strip_suffix(" -->");
        if let Some(query) = query(PLAYER_COMMENT) {
            expanded += &place.player(Frame::Player, query);
        } else if let Some(query) = query(PICTURE_COMMENT) {
            expanded += &place.player(Frame::Picture, query);
            lines.next();
        } else if line == WEEK_COMMENT {
            let days = layout::days(place.edition, contents, place.name);
            expanded += &format!("<ol class=\"week\">{days}</ol>");
            lines.next();
        } else {
            expanded += line;
        }
        expanded.push('\n');
    }
    expanded
}

/// A reader of the site has no copy of the repository.
fn with_the_download(place: Place, page: &str) -> String {
    let (title, rest) = page.split_once('\n').unwrap_or((page, ""));
    let address = links::relative(&place.edition.address(place.name), ARCHIVE);
    let (label, aside) = (message!(site_download), message!(site_download_aside));
    format!(
        "{title}\n\n<p><a class=\"button\" href=\"{address}\" download>{}</a></p>\n<p class=\"aside\">{}</p>\n{rest}",
        escape(&label),
        escape(&aside)
    )
}
