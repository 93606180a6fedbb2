//! What the views share.

/// Stands at the top of every page and figure, so that only our own files get overwritten.
pub(super) const SIGNATURE: &str = "<!-- Made by kmp trace. -->";

/// The colours, as CSS variables, in the system's theme. This is for a figure, which has no script.
pub const PALETTE: &str = concat!(
    include_str!("light.css"),
    "@media (prefers-color-scheme: dark) {\n",
    include_str!("dark.css"),
    "}\n"
);

/// What every page's `<head>` begins with: the same colours in the reader's theme, and `preferences`.
pub const HEAD: &str = concat!(
    "<meta charset=\"utf-8\">\n",
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
    "<meta name=\"color-scheme\" content=\"light dark\">\n",
    "<style>\n",
    include_str!("light.css"),
    "</style>\n<style id=\"dark-colours\" media=\"(prefers-color-scheme: dark)\">\n",
    include_str!("dark.css"),
    "</style>\n<script>\n",
    include_str!("preferences.js"),
    "</script>"
);

/// How rows of cells look.
pub const STAGE_STYLE: &str = include_str!("stage.css");

/// Whether a file that begins so is a page or a figure of ours, and not one that embeds it.
pub fn is_a_trace(head: &str) -> bool {
    let mut lines = head.lines();
    let is_opening = |line: &str| line == "<!doctype html>" || line.starts_with("<svg xmlns=");
    lines.next().is_some_and(is_opening) && lines.next() == Some(SIGNATURE)
}

/// Whether a file that ends so has had nothing added after our page or figure.
pub fn ends_as_a_trace(tail: &str) -> bool {
    ["</svg>", "</html>"]
        .iter()
        .any(|end| tail.trim_end().ends_with(end))
}

pub(super) fn wrap(sentence: &str, columns: usize) -> Vec<String> {
    // Keeps `table[4] = 2` on one line.
    let (loose, tight) = (" = ", "\u{a0}=\u{a0}");
    let sentence = sentence.replace(loose, tight);
    kmp_values::text::wrap(&sentence, columns, true)
        .iter()
        .map(|line| line.replace(tight, loose))
        .collect()
}

/// For the content of an HTML or XML element. Control characters are escapes already.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

/// For the value of an attribute in double quotes, and so for anywhere.
pub fn escape_attribute(text: &str) -> String {
    escape(text).replace('"', "&quot;")
}

/// For JSON in a script element. With no `<` in it, it cannot end that element.
pub fn escape_json(json: &str) -> String {
    json.replace('<', "\\u003c")
}
