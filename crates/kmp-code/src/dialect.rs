//! All that this crate knows of one language. In a template, `{}` stands for the operand.

#[derive(Clone, Copy, PartialEq)]
pub enum Blocks {
    /// As in Python.
    Indented,
    /// As in Rust: a condition stands bare, and a body always has braces.
    Braced,
    /// As in C: a condition has parentheses, and a body of one statement needs no braces.
    Parenthesised,
}

pub struct Dialect {
    pub blocks: Blocks,
    pub comment: &'static str,
    /// What a new statement ends with.
    pub end: &'static str,
    pub line_break_ends_a_statement: bool,
    /// Whether `'` can stand with no partner, and `"` can span lines.
    pub has_lifetimes: bool,
    pub while_word: &'static str,
    pub and: &'static str,
    pub or: &'static str,
    pub not: &'static str,
    /// False, then true.
    pub truths: [&'static str; 2],
    /// Templates for the length of a string or a list.
    pub lengths: &'static [&'static str],
    /// A template that tests for a missing node.
    pub is_missing: &'static str,
    /// A template that spends fuel, given a line's number.
    pub tick: &'static str,
    /// The cures for this language's own traps.
    pub traps: &'static [Rewrite],
}

impl Dialect {
    /// What the languages that descend from C share.
    pub const C_FAMILY: Self = Self {
        blocks: Blocks::Parenthesised,
        comment: "//",
        end: ";",
        line_break_ends_a_statement: false,
        has_lifetimes: false,
        while_word: "while",
        and: "&&",
        or: "||",
        not: "!",
        truths: ["false", "true"],
        lengths: &["{}.length"],
        is_missing: "!{}",
        tick: "kmp_tick({})",
        traps: &[],
    };
}

/// A change of some tokens into others.
///
/// `pattern` is tokens with spaces between them. `$a` stands for an operand, such as `x.y[z]`, and
/// `@a` for anything up to the pattern's next token. In `replacement`, `$m` may also stand for the
/// divisor of the statement's next `%`.
pub struct Rewrite {
    pub pattern: &'static str,
    pub replacement: &'static str,
    /// What was wrong, in words that follow "The slip:".
    pub slip: &'static str,
}

impl Rewrite {
    pub const fn new(pattern: &'static str, replacement: &'static str, slip: &'static str) -> Self {
        Self {
            pattern,
            replacement,
            slip,
        }
    }
}
