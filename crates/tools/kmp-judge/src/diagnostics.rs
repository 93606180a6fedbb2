//! A compiler's errors. They are told from ours by the file that they are in.

const FILE_STEM: &str = "solution";

#[derive(Clone, Copy, PartialEq)]
pub struct Location {
    /// Which of the build's files it is in.
    pub file: usize,
    pub line: usize,
}

/// What the tools call the file of a build that has this index.
pub(crate) fn file_name(index: usize, extension: &str) -> String {
    format!("{FILE_STEM}{index}.{extension}")
}

/// The place that a line of a tool's output begins with, as in `solution0.c:12:5: error`.
pub fn location(line: &str) -> Option<Location> {
    let path = line
        .trim_start()
        .trim_start_matches("--> ")
        .trim_start_matches(['.', '/', '\\']);
    let (file, rest) = path.strip_prefix(FILE_STEM)?.split_once('.')?;
    Some(Location {
        file: file.parse().ok()?,
        line: number_after(rest, ":")?,
    })
}

pub fn locations(errors: &str) -> Vec<Location> {
    errors.lines().filter_map(location).collect()
}

/// The digits that directly follow the first `marker` that has some.
pub fn number_after(text: &str, marker: &str) -> Option<usize> {
    let digits = |rest: &str| {
        rest.split(|symbol: char| !symbol.is_ascii_digit())
            .next()?
            .parse()
            .ok()
    };
    text.split(marker).skip(1).find_map(digits)
}

/// How one compiler or another says that a name is defined twice.
const REDEFINITION: [&str; 10] = [
    "redefin",
    "redeclar",
    "duplicate",
    "already defined",
    "already in use",
    "already contains a definition",
    "already been declared",
    "defined multiple times",
    "cannot be overloaded",
    "conflicting types",
];

pub(crate) fn is_redefinition(error: &str) -> bool {
    has_any(&error.to_lowercase(), &REDEFINITION)
}

pub fn has_any(text: &str, parts: &[&str]) -> bool {
    parts.iter().any(|part| text.contains(part))
}
