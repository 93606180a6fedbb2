//! Every relative link leads to a file, and to a heading in it, and the READMEs link to every problem.

use kmp_problems::PROBLEMS;
use test_support::{read, root};

use crate::markdown::{links, pages};

#[test]
fn links_lead_somewhere() {
    let anchor = |heading: &str| {
        let words = heading
            .trim_start_matches('#')
            .trim()
            .to_lowercase()
            .replace(' ', "-");
        words.replace(
            |character: char| !character.is_alphanumeric() && character != '-',
            "",
        )
    };
    for path in pages() {
        let page = read(&path);
        for link in links(&page).filter(|link| !link.starts_with("https://")) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let linked = if file.is_empty() {
                path.clone()
            } else {
                path.with_file_name(file)
            };
            assert!(linked.exists(), "{link} in {}", path.display());
            let target = if heading.is_empty() {
                String::new()
            } else {
                read(&linked)
            };
            let mut anchors = target
                .lines()
                .filter(|line| line.starts_with('#'))
                .map(anchor);
            assert!(
                heading.is_empty() || anchors.any(|found| found == heading),
                "{link} in {}",
                path.display()
            );
        }
    }
}

#[test]
fn each_readme_has_a_row_for_each_problem() {
    for (readme, docs) in [("README.md", "docs/"), ("docs/zh/README.md", "")] {
        let page = read(&root().join(readme));
        for name in PROBLEMS.iter().map(|problem| problem.crate_name) {
            let wanted = [
                format!("]({docs}{name}.md)"),
                format!("crates/{name}/src/kmp.rs)"),
                format!("crates/{name}/tests/cases/mod.rs)"),
            ];
            let is_its_row = |line: &str| wanted.iter().all(|link| line.contains(link));
            assert!(page.lines().any(is_its_row), "{name} in {readme}");
        }
    }
}
