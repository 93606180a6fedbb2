//! Where a page shows a file that other languages have too, the site shows them all, in tabs.

use anyhow::{Context, Result};

use super::files;

/// Each language's extension, the name on its tab, and its name for the highlighter.
const LANGUAGES: [(&str, &str, &str); 11] = [
    ("py", "Python", "python"),
    ("cpp", "C++", "cpp"),
    ("java", "Java", "java"),
    ("rs", "Rust", "rust"),
    ("go", "Go", "go"),
    ("js", "JavaScript", "javascript"),
    ("ts", "TypeScript", "typescript"),
    ("c", "C", "c"),
    ("php", "PHP", "php"),
    ("cs", "C#", "csharp"),
    ("swift", "Swift", "swift"),
];
const SOURCE_COMMENT: &str = "<!-- source: ";
const CLOSING_FENCE: &str = "\n```\n";

/// The first block of a solution becomes the tabs, and the page's other blocks of it go.
pub(super) fn insert(page: &str) -> Result<String> {
    let mut pieces = page.split(SOURCE_COMMENT);
    let mut result = pieces.next().unwrap_or_default().to_string();
    let mut shown = Vec::new();
    for piece in pieces {
        let (path, _) = piece
            .split_once(" -->")
            .context("a source comment has no end")?;
        let (stem, _) = path
            .rsplit_once('.')
            .with_context(|| format!("{path} has no extension"))?;
        let (_, after) = piece
            .split_once(CLOSING_FENCE)
            .with_context(|| format!("the block of {path} has no end"))?;
        let tabs = tabs(stem)?;
        if tabs.len() < 2 {
            result = result + SOURCE_COMMENT + piece;
            continue;
        }
        let after = unfold(&mut result, after);
        if !shown.contains(&stem) {
            shown.push(stem);
            result += &format!("<div class=\"tabs\">\n{}</div>\n", tabs.concat());
        }
        result += after;
    }
    Ok(result)
}

fn tabs(stem: &str) -> Result<Vec<String>> {
    let mut tabs = Vec::new();
    for (extension, name, highlighted_as) in LANGUAGES {
        let path = format!("{stem}.{extension}");
        if files::root().join(&path).exists() {
            let code = for_leetcode(stem, extension).map_or_else(|| files::read(&path), Ok)?;
            tabs.push(format!(
                "<div data-language=\"{name}\">\n\n```{highlighted_as}\n{code}```\n\n</div>\n"
            ));
        }
    }
    Ok(tabs)
}

/// What `kmp export` gives, if this is a problem's solution. In Rust, that is more than its one file.
fn for_leetcode(stem: &str, extension: &str) -> Option<String> {
    let (crate_name, approach) = stem.strip_prefix("crates/")?.split_once("/src/")?;
    let problem = kmp_problems::find(crate_name).ok()?;
    problem.export(problem.approach(approach).ok()?, extension)
}

/// Takes away the `<details>` that has nothing in it but the block between these two texts.
fn unfold<'a>(before: &mut String, after: &'a str) -> &'a str {
    let opening = before
        .rfind("<details>")
        .filter(|_| before.trim_end().ends_with("</summary>"));
    match (opening, after.trim_start().strip_prefix("</details>")) {
        (Some(start), Some(rest)) => {
            before.truncate(start);
            rest
        }
        _ => after,
    }
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;

    use super::*;

    #[test]
    fn folded_languages_become_one_set_of_tabs() {
        let page = insert(&files::read("docs/memorise.md").unwrap()).unwrap();
        let count = |text| page.matches(text).count();
        assert_eq!(
            ["class=\"tabs\"", "data-language", "details>", "```python"].map(count),
            [1, 4, 0, 2]
        );
    }

    #[test]
    fn every_language_of_28_has_a_tab() {
        let files = files::list("crates/strstr-28/src").unwrap();
        let solutions = files.iter().filter(|path| path.contains("/kmp."));
        let tabs = tabs("crates/strstr-28/src/kmp").unwrap();
        assert_eq!(tabs.len(), solutions.count());
        assert!(tabs.concat().contains("impl Solution"));
    }
}
