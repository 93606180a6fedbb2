//! What reads well in an editor, but goes wrong once it is rendered.

use test_support::read;

use crate::markdown::{pages, prose};

#[test]
fn no_wrapped_line_begins_a_list() {
    let is_an_item = |line: &str| {
        ["1. ", "- ", "+ ", "* "]
            .iter()
            .any(|mark| line.starts_with(mark))
    };
    for path in pages() {
        let page = read(&path);
        for paragraph in prose(&page).flat_map(|text| text.split("\n\n")) {
            let paragraph = paragraph.trim_start();
            let has_an_item = paragraph.lines().any(is_an_item);
            assert!(
                is_an_item(paragraph) || !has_an_item,
                "{paragraph} in {path:?}"
            );
        }
    }
}

#[test]
fn a_power_has_its_exponent_raised() {
    for path in pages() {
        let page = read(&path);
        let mut outside_code = prose(&page).flat_map(|text| text.split('`').step_by(2));
        assert_eq!(
            outside_code.find(|text| text.contains('^')),
            None,
            "{path:?}"
        );
    }
}
