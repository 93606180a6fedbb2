//! Markdown to HTML, with an id for each heading and each fold.

use pulldown_cmark::{CowStr, Event, Options, Parser, Tag, TagEnd};

pub(super) const FOLD_START: &str = "<details";

/// Where the page's twin has as many headings, each is told its own id there, in `data-twin`.
pub(super) fn parse<'a>(page: &'a str, twin: &str) -> Vec<Event<'a>> {
    let (own_ids, mut twin_ids) = (heading_ids(page), heading_ids(twin));
    if twin_ids.len() != own_ids.len() {
        twin_ids.clear();
    }
    let (mut own_ids, mut twin_ids) = (own_ids.into_iter(), twin_ids.into_iter());
    let (mut events, mut folds): (Vec<_>, _) = (parser(page).collect(), 0);
    for event in &mut events {
        match event {
            Event::Start(Tag::Heading { id, attrs, .. }) => {
                *id = own_ids.next().map(CowStr::from);
                attrs.extend(
                    twin_ids
                        .next()
                        .map(|id| ("data-twin".into(), Some(id.into()))),
                );
            }
            Event::Html(line) if line.starts_with(FOLD_START) => {
                folds += 1;
                *line = line
                    .replacen(FOLD_START, &format!("{FOLD_START} id=\"fold-{folds}\""), 1)
                    .into();
            }
            _ => {}
        }
    }
    events
}

pub(super) fn to_html(events: &[Event]) -> String {
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, events.iter().cloned());
    html
}

fn parser(page: &str) -> Parser<'_> {
    Parser::new_ext(page, Options::ENABLE_TABLES)
}

/// As GitHub makes them, so that a link in the Markdown works in both places.
fn heading_ids(page: &str) -> Vec<String> {
    let (mut slugs, mut is_inside) = (Vec::<String>::new(), false);
    for event in parser(page) {
        match (event, slugs.last_mut()) {
            (Event::Start(Tag::Heading { .. }), _) => {
                is_inside = true;
                slugs.push(String::new());
            }
            (Event::End(TagEnd::Heading(_)), _) => is_inside = false,
            (Event::Text(text) | Event::Code(text), Some(last)) if is_inside => {
                *last += &slug(&text)
            }
            _ => {}
        }
    }
    let numbered = |(index, slug): (usize, &String)| match slugs[..index]
        .iter()
        .filter(|earlier| *earlier == slug)
        .count()
    {
        0 => slug.clone(),
        earlier => format!("{slug}-{earlier}"),
    };
    slugs.iter().enumerate().map(numbered).collect()
}

fn slug(text: &str) -> String {
    let is_kept = |character: char| character.is_alphanumeric() || "-_".contains(character);
    text.to_lowercase()
        .replace(' ', "-")
        .replace(|character| !is_kept(character), "")
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;

    use super::*;

    #[test]
    fn headings_get_githubs_ids() {
        let page = "# 28. Find\n## One `while`, a_b\n## Rabin–Karp\n## 做法：移动\n## Rabin–Karp";
        let ids = [
            "28-find",
            "one-while-a_b",
            "rabinkarp",
            "做法移动",
            "rabinkarp-1",
        ];
        assert_eq!(heading_ids(page), ids);
    }

    #[test]
    fn a_heading_knows_its_twin_only_if_the_pages_match() {
        let html = |twin| to_html(&parse("# A", twin));
        assert_eq!(html("# 甲"), "<h1 id=\"a\" data-twin=\"甲\">A</h1>\n");
        assert_eq!(html("# 甲\n# 乙"), "<h1 id=\"a\">A</h1>\n");
    }
}
