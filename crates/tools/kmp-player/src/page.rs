//! `play.html`: the form, above the player that `kmp trace --html` also has.

use kmp_messages::{Message, id};
use kmp_trace::view::escape;
use kmp_trace::view::html::Page;

/// `tracer` is the address of the script that holds the WebAssembly.
pub fn page(locale: &str, tracer: &str, other_edition: &str) -> String {
    let label = |message: Message| escape(&message.in_locale(locale));
    let header = format!(
        include_str!("form.html"),
        tracer = tracer,
        other_edition = other_edition,
        other_edition_label = label(id::site_other_edition),
        course = label(id::site_title),
        problem = label(id::play_problem),
        examples = label(id::play_examples),
        pasting = label(id::play_pasting),
        check_my_table = label(id::play_check_my_table),
        check = label(id::page_check),
    );
    Page {
        locale,
        title: &id::play_title.in_locale(locale),
        header: &header,
        style: include_str!("form.css"),
        script: include_str!("form.js"),
    }
    .render()
}
