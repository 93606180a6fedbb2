//! `play.html`: the form, above the player that `kmp trace --html` also has.

use kmp_messages::{Message, id};
use kmp_trace::view::escape;
use kmp_trace::view::html::Page;

/// `tracer` is the address of the script that holds the WebAssembly, and `bar` the site's, in HTML.
pub fn page(locale: &str, tracer: &str, bar: &str) -> String {
    let label = |message: Message| escape(&message.in_locale(locale));
    let header = format!(
        include_str!("form.html"),
        tracer = tracer,
        own_page = label(id::play_own_page),
        new_quiz = label(id::play_new_quiz),
        problem = label(id::play_problem),
        examples = label(id::play_examples),
        pasting = label(id::play_pasting),
        check_my_table = label(id::play_check_my_table),
        check = label(id::page_check),
    );
    Page {
        locale,
        title: &id::play_title.in_locale(locale),
        bar,
        header: &header,
        style: include_str!("form.css"),
        script: concat!(include_str!("address.js"), include_str!("form.js")),
    }
    .render()
}
