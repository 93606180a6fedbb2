//! What the views share.

/// Stands at the top of every page and figure, so that only our own files get overwritten.
pub(super) const SIGNATURE: &str = "<!-- Made by kmp trace. -->";

/// The colours, for light and dark, as CSS variables.
pub const PALETTE: &str = include_str!("palette.css");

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
