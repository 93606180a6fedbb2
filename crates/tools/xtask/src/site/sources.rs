//! What the pages link to besides each other: figures, and a page for each source file or folder.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use kmp_messages::{SOURCE_LOCALE, id};
use kmp_trace::view::{PALETTE, escape};

use super::edition::{address_of, is_figure};
use super::{files, links};

pub(super) fn publish(mut waiting: Vec<String>, site: &Path) -> Result<()> {
    let mut done = BTreeSet::new();
    while let Some(path) = waiting.pop() {
        if !done.insert(path.clone()) {
            continue;
        }
        let file = files::root().join(&path);
        let content = if is_figure(&path) {
            fs::read(file).with_context(|| format!("cannot read {path}"))?
        } else if file.is_dir() {
            let entries = files::list(&path)?;
            waiting.extend_from_slice(&entries);
            page(&path, &listing(&path, &entries)).into()
        } else {
            page(&path, &code(&path)?).into()
        };
        files::write(&site.join(address_of(&path)), content)?;
    }
    Ok(())
}

fn listing(folder: &str, entries: &[String]) -> String {
    let item = |path: &String| {
        let address = links::relative(&address_of(folder), &address_of(path));
        format!(
            "<li><a href=\"{address}\">{}</a></li>\n",
            escape(&path[folder.len() + 1..])
        )
    };
    format!("<ul>\n{}</ul>", String::from_iter(entries.iter().map(item)))
}

/// The highlighter knows languages by their extensions too.
fn code(path: &str) -> Result<String> {
    let extension = path.rsplit('.').next().unwrap_or_default();
    Ok(format!(
        "<pre tabindex=\"0\"><code class=\"language-{extension}\">{}</code></pre>",
        escape(&files::read(path)?)
    ))
}

fn page(path: &str, body: &str) -> String {
    format!(
        include_str!("../../theme/source.html"),
        path = escape(path),
        top = links::relative(&address_of(path), ""),
        site = id::site_title.in_locale(SOURCE_LOCALE),
        palette = PALETTE,
        body = body,
    )
}
