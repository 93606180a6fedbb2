//! A file's constants, however they are written, and which could be a hash's base or modulus.

use std::collections::BTreeSet;

use crate::syntax::{Kind, Node, Parser, Part, SourceFile};

/// Deeper expressions are not evaluated, so that no file overflows the stack.
const DEEPEST: usize = 16;
/// No machine word holds more.
const LARGEST: u128 = 1 << 64;
/// A smaller number that is one less than a power of two is seldom a mask.
const SMALLEST_MASK: u128 = 1000;
/// The names that languages give to `2^bits - 1`.
const NAMED_LIMITS: [(u32, &[&str]); 2] = [
    (
        31,
        &["INT_MAX", "Integer.MAX_VALUE", "i32::MAX", "math.MaxInt32"],
    ),
    (
        63,
        &[
            "LLONG_MAX",
            "LONG_MAX",
            "Long.MAX_VALUE",
            "i64::MAX",
            "sys.maxsize",
        ],
    ),
];
const CONVERSIONS: [&str; 4] = ["int", "int64", "uint64", "BigInt"];

#[derive(Debug, Default, PartialEq)]
pub struct Constants {
    pub factors: BTreeSet<u128>,
    pub divisors: BTreeSet<u128>,
    /// However they are used.
    pub all: BTreeSet<u128>,
    /// Strings and characters, without their quotes. An interpolated string gives its plain pieces.
    pub strings: BTreeSet<String>,
}

impl Constants {
    pub fn of(file: &SourceFile) -> Self {
        let mut constants = Self::default();
        constants.collect(file);
        for body in file.all(Kind::MacroBody) {
            let definition = format!("int defined = {}\n;", body.text());
            constants.collect(&Parser::new(file.config()).parse(definition));
        }
        constants
    }

    /// 0 if there is none.
    pub fn largest_below(&self, limit: u128) -> u128 {
        self.all.range(..limit).next_back().copied().unwrap_or(0)
    }

    fn collect(&mut self, file: &SourceFile) {
        // Not every language's query labels a character.
        let is_quoted =
            |node: &Node| node.is(Kind::String) || node.grammar_kind().ends_with("_literal");
        for literal in file.root().descendants().filter(is_quoted) {
            let content = literal.text().split(['"', '\'', '`']).nth(1);
            let pieces = content
                .into_iter()
                .flat_map(|text| text.split(['{', '}']).step_by(2));
            self.strings.extend(pieces.map(String::from));
        }
        let mut next = Some(file.root());
        while let Some(node) = next {
            next = match const_eval(node, 0) {
                Some(value) => {
                    self.add(value, node);
                    node.following()
                }
                None => node.children().next().or(node.following()),
            };
        }
    }

    /// A constant that is named is whatever its name is used as. If that is not plain, it is both.
    fn add(&mut self, value: u128, expression: Node) {
        self.all.insert(value);
        let names = expression
            .with_wrappers()
            .owner(Part::Value)
            .map(Node::bound_names);
        let uses = match names.as_deref() {
            Some([name]) => Vec::from_iter(
                expression
                    .file()
                    .all(Kind::Identifier)
                    .filter(|other| other != name && other.text() == name.text()),
            ),
            _ => vec![expression],
        };
        if uses.is_empty() {
            self.add_use(value, expression);
        }
        uses.into_iter()
            .for_each(|place| self.add_use(value, place));
    }

    fn add_use(&mut self, value: u128, place: Node) {
        let place = place.with_wrappers();
        let operation = place
            .parent()
            .filter(|parent| parent.is_any(&[Kind::Binary, Kind::Assignment]));
        let is_on_the_right = operation.is_some_and(|operation| operation.start() < place.start());
        let (factor, divisor) = match operation.map_or("=", Node::operator) {
            "%" | "%=" if is_on_the_right => (None, Some(value)),
            "&" | "&=" => (None, value.checked_add(1)),
            "<<" | "<<=" if is_on_the_right => (apply(1, "<<", value), None),
            "*" | "*=" | "**" => (Some(value), None),
            "=" | ":=" => (Some(value), Some(value)),
            _ => (None, None),
        };
        let fits = |value: &u128| (2..=LARGEST).contains(value);
        let masked = divisor
            .filter(|&mask| mask > SMALLEST_MASK)
            .and_then(|mask| mask.checked_add(1));
        self.factors.extend(factor.filter(fits));
        self.divisors.extend(divisor.filter(fits));
        self.divisors
            .extend(masked.filter(|power| power.is_power_of_two() && fits(power)));
    }
}

fn const_eval(node: Node, depth: usize) -> Option<u128> {
    let node = node.unwrapped();
    let evaluate = |operand: Node| const_eval(operand, depth + 1);
    if depth > DEEPEST {
        None
    } else if node.is(Kind::Number) {
        number(node.text())
    } else if let Some((left, right)) = node.operands() {
        apply(evaluate(left)?, node.operator(), evaluate(right)?)
    } else if node.is(Kind::Call) {
        let receiver = node.part(Part::Callee)?.part(Part::Object);
        match (node.name(), &Vec::from_iter(node.parts(Part::Argument))[..]) {
            ("pow" | "Pow", &[base, exponent]) => apply(evaluate(base)?, "**", evaluate(exponent)?),
            ("pow", &[exponent]) => apply(evaluate(receiver?)?, "**", evaluate(exponent)?),
            (name, &[value]) if CONVERSIONS.contains(&name) => evaluate(value),
            _ => None,
        }
    } else {
        let (bits, _) = NAMED_LIMITS
            .iter()
            .find(|(_, names)| names.contains(&node.text()))?;
        Some((1 << bits) - 1)
    }
}

fn apply(left: u128, operator: &str, right: u128) -> Option<u128> {
    match operator {
        "+" => left.checked_add(right),
        "-" => left.checked_sub(right),
        "*" => left.checked_mul(right),
        "**" => left.checked_pow(right.try_into().ok()?),
        "<<" => left.checked_mul(apply(2, "**", right)?),
        _ => None,
    }
}

/// Such as `1_000`, `1'000`, `0x3f`, `1e9` or `7ULL`.
fn number(text: &str) -> Option<u128> {
    let plain = text.to_lowercase().replace(['_', '\''], "");
    if let Some(digits) = plain.strip_prefix("0x") {
        return u128::from_str_radix(digits.split(['u', 'l', 'i', 'n']).next()?, 16).ok();
    }
    let digits = plain.split(['u', 'l', 'i', 'n', 'f']).next()?;
    let (mantissa, exponent) = digits.split_once('e').unwrap_or((digits, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let zeros = exponent
        .parse::<u32>()
        .ok()?
        .checked_sub(fraction.len() as u32)?;
    let significand = [whole, fraction].concat().parse::<u128>().ok()?;
    significand.checked_mul(10_u128.checked_pow(zeros)?)
}
