//! A page's links lead to files in the repository. On the site, they must lead to addresses.

use pulldown_cmark::{Event, Options, Parser, Tag};

use super::edition::{Edition, name_of};

pub(super) struct Link {
    /// Of the file that it leads to.
    pub(super) path: String,
    /// Where the relative form of that is in the page, without any `#heading`.
    pub(super) span: std::ops::Range<usize>,
    pub(super) has_a_heading: bool,
}

/// Those to other files of the repository, pictures too, in the order in which they stand.
pub(super) fn find(path: &str, page: &str) -> Vec<Link> {
    let link = |(event, whole): (Event, std::ops::Range<usize>)| {
        let Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) = event else {
            return None;
        };
        let file = dest_url
            .split('#')
            .next()
            .filter(|file| !file.is_empty() && !file.contains("://"))?;
        let start = whole.start + page[whole].rfind(&*dest_url)?;
        Some(Link {
            path: resolve(path, file),
            span: start..start + file.len(),
            has_a_heading: file.len() < dest_url.len(),
        })
    };
    let mut links = Vec::from_iter(
        Parser::new_ext(page, Options::ENABLE_TABLES)
            .into_offset_iter()
            .filter_map(link),
    );
    links.sort_by_key(|link| link.span.start);
    links
}

pub(super) fn rewrite(edition: &Edition, path: &str, page: &str) -> String {
    let address = edition.address(&name_of(path));
    let mut rewritten = page.to_string();
    for link in find(path, page).into_iter().rev() {
        let target = edition.target(path, &link.path, link.has_a_heading);
        rewritten.replace_range(link.span, &relative(&address, &target));
    }
    rewritten
}

fn resolve(from: &str, link: &str) -> String {
    let mut parts = Vec::from_iter(from.split('/'));
    parts.pop();
    for part in link.split('/') {
        match part {
            ".." => _ = parts.pop(),
            "." | "" => {}
            _ => parts.push(part),
        }
    }
    parts.join("/")
}

/// Every link is relative, so that the site works from a folder and under any path of a host.
pub(super) fn relative(from: &str, to: &str) -> String {
    "../".repeat(from.matches('/').count()) + to
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;
    use rstest::rstest;

    #[rstest]
    #[case::from_the_readme("README.md", "[a](docs/algorithm.md#why)", "[a](algorithm.html#why)")]
    #[case::to_the_readme("docs/zh/README.md", "[a](../../README.md)", "[a](../repository.html)")]
    #[case::to_the_front("docs/zh/a.md", "[a](course.md)", "[a](../zh/index.html)")]
    #[case::untranslated(
        "docs/zh/a.md",
        "[a](../reference/judge.md)",
        "[a](../zh/reference/judge.html)"
    )]
    #[case::figure("docs/zh/a.md", "![a](../figures/z.svg)", "![a](../figures/z.svg)")]
    #[case::source(
        "docs/a.md",
        "[../crates/x](../crates/x)",
        "[../crates/x](source/crates/x.html)"
    )]
    #[case::left_alone(
        "docs/a.md",
        "[a](#b) [c](https://d.org/e.md) `[f](g.md)`",
        "[a](#b) [c](https://d.org/e.md) `[f](g.md)`"
    )]
    fn leads_to_the_site(#[case] path: &str, #[case] page: &str, #[case] expected: &str) {
        assert_eq!(
            super::rewrite(super::Edition::of(path), path, page),
            expected
        );
    }

    #[test]
    fn an_english_heading_is_in_the_english_edition() {
        let chinese = super::Edition::of("docs/zh/a.md");
        assert_eq!(
            super::rewrite(chinese, "docs/a.md", "[a](quiz.md) [b](quiz.md#c)"),
            "[a](../zh/quiz.html) [b](../quiz.html#c)"
        );
    }
}
