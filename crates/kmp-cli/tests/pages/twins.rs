//! The English and the Chinese edition have the same pages, headings, code and figures.

use kmp_problems::PROBLEMS;
use pretty_assertions::assert_eq;
use test_support::{read, root};

use crate::markdown::{Block, blocks, files_in, links, prose};

/// All that two editions of a page must share.
fn skeleton(page: &str) -> [Vec<&str>; 3] {
    let headings = prose(page)
        .flat_map(str::lines)
        .filter(|line| line.starts_with('#'));
    let figures = links(page).filter(|link| link.ends_with(".svg"));
    [
        headings
            .map(|heading| heading.split(' ').next().unwrap())
            .collect(),
        blocks(page).into_iter().flat_map(code).collect(),
        figures.map(|link| link.trim_start_matches("../")).collect(),
    ]
}

/// The language, and each line without its comment. Each edition has its own transcripts.
fn code(block: Block<'_>) -> impl Iterator<Item = &str> {
    let comment = if ["python", "sh"].contains(&block.language) {
        " # "
    } else {
        " // "
    };
    let lines = block
        .text
        .lines()
        .filter(move |_| block.language != "console");
    [block.language]
        .into_iter()
        .chain(lines.map(move |line| line.split(comment).next().unwrap()))
}

fn names(folder: &str) -> Vec<String> {
    let names = files_in(folder, "md")
        .into_iter()
        .map(|path| path.file_name().unwrap().display().to_string());
    names.filter(|name| needs_a_twin(name)).collect()
}

/// The note of a problem that is only a crate, and unknown to the command, may stay in English.
fn needs_a_twin(name: &str) -> bool {
    let stem = name.trim_end_matches(".md");
    let is_a_note = root().join("crates").join(stem).is_dir();
    let is_known = PROBLEMS.iter().any(|problem| problem.crate_name == stem);
    name != "README.md" && (is_known || !is_a_note)
}

#[test]
fn each_page_has_a_twin_with_the_same_headings_code_and_figures() {
    assert_eq!(names("docs"), names("docs/zh"));
    for name in names("docs") {
        let [english, chinese] =
            ["docs", "docs/zh"].map(|folder| read(&root().join(folder).join(&name)));
        assert_eq!(skeleton(&english), skeleton(&chinese), "{name}");
        assert!(
            english.contains(&format!("](zh/{name})"))
                && chinese.contains(&format!("](../{name})")),
            "{name}"
        );
        assert!(!chinese.contains("leetcode.com"), "{name}");
    }
}

/// Markdown does not end bold text between Chinese punctuation and a character.
#[test]
fn bold_chinese_has_no_punctuation_just_inside_it() {
    for path in files_in("docs/zh", "md") {
        for bold in prose(&read(&path)).flat_map(|text| text.split("**").skip(1).step_by(2)) {
            let is_a_whole_line = read(&path)
                .lines()
                .any(|line| line == format!("**{bold}**"));
            assert!(
                is_a_whole_line
                    || bold.starts_with(char::is_alphanumeric)
                        && bold.ends_with(char::is_alphanumeric),
                "{bold} in {path:?}"
            );
        }
    }
}
