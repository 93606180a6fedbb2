//! All that this crate knows of a language. Each language fills it in, in its own folder.

use std::sync::OnceLock;

use kmp_messages::Message;
use serde::Deserialize;
use serde::de::value::{Error, StrDeserializer};
use tree_sitter::{Language, Query};
use tree_sitter_language::LanguageFn;

use super::kind::{Kind, Part};

pub struct SyntaxConfig {
    pub grammar: Grammar,
    /// Kinds of node, by the grammar's names, whose children are taken for their parent's own.
    pub transparent: &'static [&'static str],
    pub templates: Templates,
    /// Fixes for the bugs that are this language's own.
    pub fixes: &'static [FixTemplate],
}

impl SyntaxConfig {
    /// Whether the language could have this token. Any word could be a name.
    pub(crate) fn has_token(&self, token: &str) -> bool {
        let is_word = token.starts_with(char::is_alphabetic);
        is_word || self.grammar.language().id_for_node_kind(token, false) != 0
    }
}

/// A parser, and the query that labels its nodes.
pub struct Grammar {
    language: LanguageFn,
    /// In several files, where languages share some of it.
    query: &'static [&'static str],
    compiled: OnceLock<CompiledQuery>,
}

pub(super) struct CompiledQuery {
    /// The grammar's name for each kind of node.
    pub(super) kind_names: Vec<String>,
    pub(super) query: Query,
    /// One for each of the query's capture names.
    pub(super) labels: Vec<Label>,
}

#[derive(Clone, Copy)]
pub(super) enum Label {
    Kind(Kind),
    Part(Part),
    None,
}

impl Grammar {
    pub const fn new(language: LanguageFn, query: &'static [&'static str]) -> Self {
        Self {
            language,
            query,
            compiled: OnceLock::new(),
        }
    }

    /// It is not kept, because on wasm32 a static cannot hold one.
    pub(super) fn language(&self) -> Language {
        Language::new(self.language)
    }

    /// A fault in the query is ours, and any test of its language shows it. So this may panic.
    pub(super) fn compiled(&self) -> &CompiledQuery {
        self.compiled.get_or_init(|| {
            let language = self.language();
            let query = Query::new(&language, &self.query.concat()).expect("the query is valid");
            let labels = query.capture_names().iter().copied().map(label).collect();
            let name = |id: usize| {
                language
                    .node_kind_for_id(id as u16)
                    .unwrap_or_default()
                    .into()
            };
            CompiledQuery {
                kind_names: (0..language.node_kind_count()).map(name).collect(),
                query,
                labels,
            }
        })
    }
}

fn label(capture: &str) -> Label {
    let name = || StrDeserializer::<Error>::new(capture);
    match (Kind::deserialize(name()), Part::deserialize(name())) {
        (Ok(kind), _) => Label::Kind(kind),
        (_, Ok(part)) => Label::Part(part),
        _ if capture.starts_with('_') => Label::None,
        _ => panic!("@{capture} is no kind and no part"),
    }
}

/// How the language spells new code. `$1` and `$2` are filled in, and a tab is one indent.
#[derive(Clone, Copy)]
pub struct Templates {
    /// Whether indentation makes blocks, and not braces.
    pub is_indented: bool,
    /// Whether one class may be written in several blocks, as with Rust's `impl`.
    pub reopens_classes: bool,
    /// Whether a method's name begins with a capital, as in `StrStr`.
    pub capitalizes_methods: bool,
    /// Whether `strstr` and `strStr` are one function, and `solution` and `Solution` one class.
    pub ignores_case: bool,
    /// Whether a negative index counts from the end.
    pub has_negative_indices: bool,
    /// Whether a new array holds whatever was in its memory.
    pub leaves_memory_unset: bool,
    /// What ends a statement.
    pub terminator: &'static str,
    /// Stands where a statement must, and does nothing.
    pub empty_statement: &'static str,
    /// The condition, and the body.
    pub if_statement: &'static str,
    /// Follows the body of an `if`.
    pub else_branch: &'static str,
    pub else_if_keyword: &'static str,
    pub while_keyword: &'static str,
    pub and: &'static str,
    pub or: &'static str,
    pub not: &'static str,
    pub false_and_true: [&'static str; 2],
    pub null: &'static str,
    /// Each way to write the length of a string or a list.
    pub lengths: &'static [&'static str],
    /// The lesser of two integers.
    pub minimum: &'static str,
    /// Tests for a missing node of a tree.
    pub is_null: &'static str,
    /// Ends the string `$1` at `$2`, in a language whose strings need that.
    pub string_terminator: Option<&'static str>,
    /// A statement that calls the driver's step counter, given the line of a loop.
    pub count_step: &'static str,
    /// Follows the `for` clause of a comprehension, and makes the call `$1`, which gives nothing.
    pub call_in_a_clause: &'static str,
    pub probes: ProbeTemplates,
}

/// How the language calls the driver's probes. `$1` is a site's number.
#[derive(Clone, Copy)]
pub struct ProbeTemplates {
    /// A statement that logs the site, and counts a step.
    pub mark: &'static str,
    /// A statement that logs the variable `$2`. If an entry of it was written, `$3` is the site of
    /// that entry's index.
    pub see: &'static str,
    /// Opens an expression that logs a value and gives it back. `))` closes it.
    pub pass: &'static str,
    /// A statement that lets the judge overwrite entries of the table `$2`.
    pub patch: &'static str,
    /// Whether any value can be returned, or none, from any function.
    pub is_dynamically_typed: bool,
    /// Whether a function gives the value of its body, with no `return`.
    pub body_is_a_value: bool,
    /// Whether a variable may be gone once it has been passed to a function.
    pub moves_values: bool,
    /// Whether taking a substring takes time in proportion to its length.
    pub copies_slices: bool,
    /// Whether a write with this operator is an expression, as `++j` is in C.
    pub write_has_a_value: fn(&str) -> bool,
}

impl ProbeTemplates {
    pub const C_FAMILY: Self = Self {
        mark: "kmp_mark($1);",
        see: "kmp_see($1, $2, $3);",
        pass: "kmp_pass($1, (",
        patch: "kmp_patch($1, $2);",
        is_dynamically_typed: false,
        body_is_a_value: false,
        moves_values: false,
        copies_slices: true,
        write_has_a_value: |_| true,
    };
}

impl Templates {
    /// What the languages that descend from C share.
    pub const C_FAMILY: Self = Self {
        is_indented: false,
        reopens_classes: false,
        capitalizes_methods: false,
        ignores_case: false,
        has_negative_indices: false,
        leaves_memory_unset: false,
        terminator: ";",
        empty_statement: "{}",
        if_statement: "if ($1) {\n\t$2\n}",
        else_branch: " else {\n\t$1\n}",
        else_if_keyword: "else if",
        while_keyword: "while",
        and: "&&",
        or: "||",
        not: "!",
        false_and_true: ["false", "true"],
        null: "null",
        lengths: &["$1.length"],
        minimum: "Math.min($1, $2)",
        is_null: "!$1",
        string_terminator: None,
        count_step: "kmp_step($1);",
        call_in_a_clause: "",
        probes: ProbeTemplates::C_FAMILY,
    };
}

/// A change of one piece of syntax into another.
///
/// `pattern` is tokens with spaces between them, where `$a` stands for any one syntax node that is
/// no statement. In `replacement`, `$m` may also stand for the divisor of a `%` around the match.
pub struct FixTemplate {
    pub pattern: &'static str,
    pub replacement: &'static str,
    /// What was wrong, in words that follow "The bug:".
    pub bug: Message,
}

impl FixTemplate {
    pub const fn new(pattern: &'static str, replacement: &'static str, bug: Message) -> Self {
        Self {
            pattern,
            replacement,
            bug,
        }
    }
}
