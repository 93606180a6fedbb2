//! The labels that a language's query may give.

use serde::Deserialize;

/// What a node is. It may be several things: in Python, an `Assignment` is also a `Binding`.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
pub enum Kind {
    /// A module or a namespace: `name`, `body`.
    Module,
    /// A class, a struct or an `impl` block: `name`, `body`.
    Class,
    /// A function, a method or a lambda: `body`, and `name` if it has one.
    Function,
    /// A function that runs without being called by name, such as a constructor.
    Initializer,
    /// Code that is never compiled, such as that under `#if 0`.
    Disabled,
    /// Whatever brings in another file or package.
    Import,
    /// A `Binding` inside it cannot be seen from outside it.
    Scope,
    /// Its named children are statements, or definitions.
    Block,

    /// `condition`, `body`, and each `alternative`: the body of an `else`, or another `If`.
    If,
    /// `body`, and `condition` or `iterable` if it has one.
    Loop,
    /// A `Loop` with nothing but a condition, so that it could be an `If`.
    While,
    /// The `for` clause of a comprehension: `target`, `iterable`.
    ForClause,
    /// `value`, if it has one.
    Return,
    /// An expression that is its block's value, with no `return`.
    Tail,
    /// `break`, `continue` or `throw`.
    Jump,
    /// A statement or a call that only prints.
    Print,

    /// Declares the variables in `target`, perhaps with a `value`.
    Binding,
    /// A `Binding` in a function's list of parameters.
    Parameter,
    /// `target`, `operator`, `value`.
    Assignment,
    /// `++` or `--`: `target`, `operator`.
    Update,
    /// Adds `value` to the end of `target`.
    Append,

    /// `left`, `operator`, `right`.
    Binary,
    /// `operator`, `value`.
    Unary,
    /// Parentheses or a cast, which change nothing that matters here: `value`.
    Wrapper,
    /// `a ? b : c`.
    Conditional,
    /// `object`, `index`. A call such as `charAt` is one too.
    Subscript,
    /// A range, or the bounds of a slice. Its named children are the bounds.
    Range,
    /// `callee`, and each `argument`.
    Call,
    /// `object.name`, or `object::name`.
    Member,
    /// The length of `object`.
    Length,
    /// Several values, or several targets.
    Tuple,
    /// Makes a new list.
    List,
    /// A name. `self.table` is one name too.
    Identifier,
    /// An `Identifier` that is no variable, such as the name of a field.
    Property,
    Number,
    String,
    /// The unparsed text of a macro's definition.
    MacroBody,
}

/// What a node is to a node around it. Each [`Kind`] lists its parts.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Part {
    Name,
    Body,
    Condition,
    Alternative,
    Iterable,
    Target,
    Value,
    Left,
    Operator,
    Right,
    Object,
    Index,
    Callee,
    Argument,
}

#[derive(Clone, Copy, Default)]
pub(super) struct KindSet(u64);

impl KindSet {
    pub(super) fn insert(&mut self, kind: Kind) {
        self.0 |= 1 << kind as u8;
    }

    pub(super) fn contains(self, kind: Kind) -> bool {
        self.0 & 1 << kind as u8 != 0
    }

    pub(super) fn is_empty(self) -> bool {
        self.0 == 0
    }
}
