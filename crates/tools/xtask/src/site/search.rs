//! The index that `search.js` reads: the prose of each section. It leaves blocks of code out.

use kmp_values::text;
use pulldown_cmark::{Event, HeadingLevel, Tag, TagEnd};
use serde::Serialize;

use super::contents::Entry;
use super::markdown::FOLD_START;

pub(super) const INDEX: &str = "search-index.js";

#[derive(Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Section {
    page: String,
    title: String,
    id: String,
    /// In a fold, this is the outermost summary, since a heading there could give an answer away.
    heading: String,
    text: String,
    is_folded: bool,
    is_in_the_course: bool,
}

/// A script, since a page from a folder may fetch nothing else.
pub(super) fn script(index: &[Section]) -> String {
    format!("window.searchIndex = {};\n", text::json(&index))
}

pub(super) fn sections(page: &Entry, is_in_the_course: bool, events: &[Event]) -> Vec<Section> {
    let top = Section {
        page: page.name.clone(),
        title: page.title.clone(),
        is_in_the_course,
        ..Section::default()
    };
    let mut reader = Reader {
        sections: vec![top],
        open: vec![0],
    };
    let (mut is_in_code, mut is_in_a_heading) = (false, false);
    for event in events {
        match event {
            Event::Start(Tag::CodeBlock(_)) => is_in_code = true,
            Event::End(TagEnd::CodeBlock) => is_in_code = false,
            Event::Start(Tag::Heading {
                id: Some(id),
                level,
                ..
            }) if *level != HeadingLevel::H1 => {
                is_in_a_heading = true;
                reader.begin_section(id);
            }
            Event::End(TagEnd::Heading(_)) => {
                is_in_a_heading = false;
                reader.current().text.push(' ');
            }
            Event::Text(text) | Event::Code(text) if !is_in_code => {
                reader.add(text, is_in_a_heading)
            }
            Event::SoftBreak | Event::End(TagEnd::Paragraph | TagEnd::Item | TagEnd::TableCell) => {
                reader.add(" ", false);
            }
            Event::Html(line) if line.starts_with(FOLD_START) => reader.begin_fold(line),
            Event::Html(line) if line.starts_with("</details>") && reader.open.len() > 1 => {
                reader.open.pop();
            }
            _ => {}
        }
    }
    reader.sections
}

struct Reader {
    sections: Vec<Section>,
    /// The index of the page's current section, and then of the one in each fold that is open.
    open: Vec<usize>,
}

impl Reader {
    fn current(&mut self) -> &mut Section {
        &mut self.sections[self.open[self.open.len() - 1]]
    }

    fn add(&mut self, text: &str, is_a_heading: bool) {
        let section = self.current();
        if is_a_heading && !section.is_folded {
            section.heading += text;
        } else {
            section.text += text;
        }
    }

    /// It is on the same page as the current one, and in the same fold.
    fn next_section(&mut self, id: &str) -> usize {
        let mut section = Section {
            id: id.into(),
            text: String::new(),
            ..self.current().clone()
        };
        if !section.is_folded {
            section.heading.clear();
        }
        self.sections.push(section);
        self.sections.len() - 1
    }

    fn begin_section(&mut self, id: &str) {
        let index = self.next_section(id);
        self.open.pop();
        self.open.push(index);
    }

    /// `line` is such as `<details id="fold-1"><summary>Hint 1</summary>`.
    fn begin_fold(&mut self, line: &str) {
        let index = self.next_section(line.split('"').nth(1).unwrap_or_default());
        self.open.push(index);
        for piece in line.trim_end().split('<') {
            self.add(piece.split_once('>').map_or("", |(_, text)| text), true);
        }
        self.current().is_folded = true;
    }
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;

    use super::*;
    use crate::site::markdown;

    #[test]
    fn what_is_in_a_fold_goes_under_its_summary() {
        let page = "# T\n\n## Open\n\none\n\n<details><summary>The <code>idea</code></summary>\n\n\
                    ## Doubling\n\ntwo\n\n```text\ncode\n```\n\n</details>\n\nthree";
        let entry = Entry {
            name: "a.html".into(),
            title: "T".into(),
        };
        let sections = sections(&entry, true, &markdown::parse(page, ""));
        let found: Vec<_> = sections
            .iter()
            .map(|each| (&*each.id, &*each.heading, each.text.trim(), each.is_folded))
            .collect();
        let expected = [
            ("", "", "T", false),
            ("open", "Open", "one three", false),
            ("fold-1", "The idea", "", true),
            ("doubling", "The idea", "Doubling two", true),
        ];
        assert_eq!(found, expected);
    }
}
