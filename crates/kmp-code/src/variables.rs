//! What each variable is for, told from how it is used. A name has one role in the whole file.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::code::Code;
use crate::dialect::Blocks;
use crate::tokens::Kind;

/// Words that are no variable in any of our languages, or are very seldom one.
const RESERVED: &str = "if elif else while for loop do in of not and or is return break continue \
    def fn func function lambda let var const mut static final auto new delete pass range as ref \
    self Self this super std int long short char byte rune bool boolean unsigned signed double float \
    void str string String size_t usize isize u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 int32 int64 \
    uint64 number vector Vec List Optional Option true false True False None null nullptr NULL nil \
    undefined Some struct sizeof math Math strings fmt console System Arrays Integer TreeNode _";
pub const ASSIGNMENTS: [&str; 9] = ["=", ":=", "+=", "-=", "*=", "/=", "//=", "%=", "|="];
pub const ORDERINGS: [&str; 4] = ["<", "<=", ">", ">="];
pub const EQUALITIES: [&str; 4] = ["==", "!=", "===", "!=="];
pub const LENGTHS: [&str; 4] = ["len", "strlen", "size", "length"];
const ARITHMETIC: [&str; 12] = [
    "+", "-", "*", "/", "//", "%", "++", "--", "-=", "..", "..=", "<<",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Integer,
    /// A sequence that the code fills with numbers.
    Table,
    /// Any other sequence or object.
    Text,
    Other,
}

pub struct Variable<'a> {
    pub name: &'a str,
    pub role: Role,
    /// Its tokens.
    pub uses: Vec<usize>,
}

pub struct Variables<'a>(BTreeMap<&'a str, Variable<'a>>);

impl<'a> Variables<'a> {
    pub fn of(code: &Code<'a>) -> Self {
        let mut all = BTreeMap::new();
        for at in (0..code.tokens.len()).filter(|&at| may_be_a_variable(code, at)) {
            let name = code.text(at);
            let blank = || Variable {
                name,
                role: Role::Other,
                uses: Vec::new(),
            };
            all.entry(name).or_insert_with(blank).uses.push(at);
        }
        all.retain(|name, variable| {
            !RESERVED.split(' ').any(|word| word == *name)
                && variable.uses.iter().any(|&at| code.text(at + 1) != "(")
        });
        for variable in all.values_mut() {
            variable.role = role_by_use(code, &variable.uses);
        }
        let mut variables = Self(all);
        variables.find_tables(code);
        variables
    }

    /// A sequence is a table if an integer goes into it or comes out of it.
    fn find_tables(&mut self, code: &Code) {
        let is_integer = |at: usize| {
            let at = at + usize::from(matches!(code.text(at), "-" | "++" | "("));
            code.is(at, Kind::Number) || self.role(code.text(at)) == Some(Role::Integer)
        };
        let is_table = |&at: &usize| match code.text(at + 1) {
            "[" => {
                let next = code.after(at + 1);
                let is_read = code.before(at) == "="
                    && is_integer(at.wrapping_sub(2))
                    && !code.holds(at..next, ":");
                is_read
                    || (code.text(next) == "=" && is_integer(next + 1))
                    || matches!(code.text(next), "+=" | "++")
            }
            "." => {
                matches!(code.text(at + 2), "append" | "push" | "push_back" | "add")
                    && is_integer(at + 4)
            }
            _ => false,
        };
        let tables = self
            .0
            .values()
            .filter(|variable| variable.uses.iter().any(is_table));
        for name in Vec::from_iter(tables.map(|variable| variable.name)) {
            self.0
                .entry(name)
                .and_modify(|variable| variable.role = Role::Table);
        }
    }

    pub fn role(&self, name: &str) -> Option<Role> {
        self.0.get(name).map(|variable| variable.role)
    }

    pub fn all(&self) -> impl Iterator<Item = &Variable<'a>> {
        self.0.values()
    }

    pub fn at(&self, code: &Code, at: usize) -> Option<&Variable<'a>> {
        self.0
            .get(code.text(at))
            .filter(|variable| variable.uses.binary_search(&at).is_ok())
    }

    /// Those with this role that the tokens name.
    pub fn within(&self, tokens: Range<usize>, role: Role) -> Vec<&Variable<'a>> {
        let is_within = |variable: &&Variable| variable.uses.iter().any(|at| tokens.contains(at));
        self.all()
            .filter(|variable| variable.role == role)
            .filter(is_within)
            .collect()
    }

    /// Those with this role that code in `block` can name, before the token `at`.
    pub fn visible(&self, code: &Code, block: usize, at: usize, role: Role) -> Vec<&Variable<'a>> {
        let is_around =
            |outer: usize| outer == 0 || code.ancestry(block).any(|ancestor| ancestor == outer);
        let shows = |&earlier: &usize| {
            let statement = code.owner(earlier);
            let function = code.function_of(statement);
            let is_in_scope = match code.statements[statement].body {
                _ if code.dialect.blocks == Blocks::Indented && function.is_some() => {
                    function == code.function_of(block)
                }
                Some(_) => is_around(statement),
                None => is_around(code.statements[statement].parent),
            };
            earlier < at && is_in_scope && code.before(earlier) != "."
        };
        self.all()
            .filter(|variable| variable.role == role && variable.uses.iter().any(shows))
            .collect()
    }
}

impl Variable<'_> {
    /// Its tokens within `tokens` where it, or an entry of it, gets a value.
    pub fn writes(&self, code: &Code, tokens: Range<usize>) -> Vec<usize> {
        let is_written = |&at: &usize| {
            let next = code.text(if code.text(at + 1) == "[" {
                code.after(at + 1)
            } else {
                at + 1
            });
            ASSIGNMENTS.contains(&next)
                || [next, code.before(at)]
                    .iter()
                    .any(|step| matches!(*step, "++" | "--"))
        };
        self.uses
            .iter()
            .copied()
            .filter(|at| tokens.contains(at))
            .filter(is_written)
            .collect()
    }
}

fn may_be_a_variable(code: &Code, at: usize) -> bool {
    let is_member = matches!(code.before(at), "." | "->" | "::")
        && !matches!(code.text(at.wrapping_sub(2)), "self" | "this");
    let is_prefix_of_a_string =
        code.is(at + 1, Kind::Text) && code.tokens[at].end() == code.tokens[at + 1].start;
    let is_path =
        matches!(code.text(at + 1), "::" | "!") && code.dialect.blocks != Blocks::Indented;
    code.is(at, Kind::Word) && !is_member && !is_path && !is_prefix_of_a_string
}

fn role_by_use(code: &Code, uses: &[usize]) -> Role {
    let is_sequence = |&at: &usize| {
        let is_measured =
            code.before(at) == "(" && LENGTHS.contains(&code.text(at.wrapping_sub(2)));
        let has_member = matches!(code.text(at + 1), "." | "->")
            && ![
                "min",
                "max",
                "pow",
                "div_ceil",
                "wrapping",
                "saturating",
                "checked",
                "is_multiple_of",
                "rem_euclid",
            ]
            .iter()
            .any(|method| code.text(at + 2).starts_with(method));
        is_measured || has_member || (code.text(at + 1) == "[" && code.text(at + 2) != "]")
    };
    let is_integer = |&at: &usize| {
        let is_index = code.before(at) == "["
            || (code.before(at) == "("
                && matches!(
                    code.text(at.wrapping_sub(2)),
                    "charAt" | "range" | "charCodeAt"
                ));
        let value = at + 2 + usize::from(code.text(at + 2) == "-");
        let is_given_one = ASSIGNMENTS.contains(&code.text(at + 1))
            && (code.is(value, Kind::Number)
                || [value, value + 2]
                    .iter()
                    .any(|&at| LENGTHS.contains(&code.text(at))));
        // After `>` or `*` it may be the name in a declaration.
        let is_reckoned =
            |operator: &str| ARITHMETIC.contains(&operator) || ORDERINGS.contains(&operator);
        is_index
            || is_given_one
            || is_reckoned(code.text(at + 1))
            || (is_reckoned(code.before(at)) && !matches!(code.before(at), ">" | "*"))
    };
    if uses.iter().any(is_sequence) {
        Role::Text
    } else if uses.iter().any(is_integer) {
        Role::Integer
    } else {
        Role::Other
    }
}
