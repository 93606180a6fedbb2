//! The sidebar. It follows the README's tables: the week and the reference.

use anyhow::{Context, Result};

use super::edition::Edition;
use super::{files, links};

pub(super) struct Part {
    heading: String,
    pub(super) pages: Vec<String>,
}

/// The README comes first, alone. Any other page stands where a table first links to it.
pub(super) fn parts(edition: &Edition) -> Result<Vec<Part>> {
    let readme = files::read(edition.readme)?;
    let mut parts = vec![Part {
        heading: String::new(),
        pages: vec![edition.readme.into()],
    }];
    for section in readme.split("\n## ").skip(1) {
        let heading = section.lines().next().unwrap_or_default().into();
        let rows = String::from_iter(
            section
                .split_inclusive('\n')
                .filter(|line| line.starts_with('|')),
        );
        let mut pages = Vec::new();
        for link in links::find(edition.readme, &rows) {
            let is_listed = parts
                .iter()
                .flat_map(|part| &part.pages)
                .chain(&pages)
                .any(|page| *page == link.path);
            if !is_listed && edition.name_of(&link.path).is_some() {
                pages.push(link.path);
            }
        }
        if !pages.is_empty() {
            parts.push(Part { heading, pages });
        }
    }
    Ok(parts)
}

/// mdBook's `SUMMARY.md`.
pub(super) fn summary(edition: &Edition, parts: &[Part]) -> Result<String> {
    let mut summary = String::from("# Summary\n\n");
    for Part { heading, pages } in parts {
        if !heading.is_empty() {
            summary += &format!("\n# {heading}\n\n");
        }
        for path in pages {
            let page = files::read(path)?;
            let title = page.lines().find_map(|line| line.strip_prefix("# "));
            let title = title.with_context(|| format!("{path} has no title"))?;
            summary += &format!("- [{title}]({})\n", staged_name(edition, path));
        }
    }
    Ok(summary)
}

/// The name of a page of the edition, among the files that mdBook is given.
pub(super) fn staged_name(edition: &Edition, path: &str) -> String {
    edition
        .name_of(path)
        .unwrap_or_default()
        .replace(".html", ".md")
}
