//! `practice.html`, and the page in its frame, `watch.html`.

mod data;

use std::collections::BTreeMap;

pub use data::{ListedLanguage, NextPage};
use kmp_messages::{Message, id};
use kmp_trace::view::html::Page;
use kmp_trace::view::{HEAD, STAGE_STYLE, escape_attribute, escape_json};
use kmp_values::text;

/// Every address is relative to the page.
pub struct Practice<'a> {
    pub locale: &'a str,
    /// The folder with the script, the judge and the interpreters, ending in `/`.
    pub assets: &'a str,
    /// The site's, in HTML.
    pub bar: &'a str,
    /// What follows each problem's note in the week, by the problem's crate.
    pub next_pages: &'a BTreeMap<&'static str, NextPage>,
    /// Also those that only the command can judge.
    pub languages: &'a [ListedLanguage],
}

impl Practice<'_> {
    pub fn render(&self) -> String {
        let label = |message: Message| escape_attribute(&message.in_locale(self.locale));
        let data = escape_json(&text::json(&data::of(self)));
        format!(
            include_str!("practice.html"),
            locale = self.locale,
            assets = self.assets,
            head = HEAD,
            bar = self.bar,
            style = [STAGE_STYLE, include_str!("practice.css")].concat(),
            data = data,
            title = label(id::practice_title),
            own_page = label(id::play_own_page),
            needs_script = label(id::page_needs_script),
            problem = label(id::play_problem),
            language = label(id::page_language),
            examples = label(id::practice_examples),
            note = label(id::practice_note),
            earlier_drafts = label(id::practice_earlier_drafts),
            start_afresh = label(id::practice_start_afresh),
            download = label(id::practice_download),
            open = label(id::practice_open),
            undo = label(id::practice_undo),
            keys = label(id::practice_keys),
            run = label(id::practice_run),
            submit = label(id::practice_submit),
            hint = label(id::practice_hint),
            watch = label(id::practice_watch),
            stop = label(id::practice_stop),
            close = label(id::practice_close),
            your_input = label(id::practice_your_input),
            input_forms = label(id::practice_input_forms),
            report = label(id::practice_report),
            no_report_yet = label(id::practice_no_report_yet),
            get_the_command = label(id::practice_get_the_command),
            repository = label(id::site_repository),
            or_write_python = label(id::practice_or_write_python),
            runs_here = label(id::practice_runs_here),
            licences = label(id::practice_licences),
        )
    }
}

/// The player, which waits for a trace from the page around it.
pub fn watch(locale: &str) -> String {
    Page {
        locale,
        title: &id::practice_watch.in_locale(locale),
        bar: "",
        header: "",
        style: "header { display: none; }\n",
        script: include_str!("watch.js"),
    }
    .render()
}
