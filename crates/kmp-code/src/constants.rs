//! The numbers in a file that could be a hash's base or modulus, however they are written.

use std::collections::BTreeSet;

use crate::code::Code;
use crate::tokens::Kind;

const DEEPEST: usize = 16;

#[derive(Debug, Default, PartialEq)]
pub struct Constants {
    pub factors: BTreeSet<u128>,
    pub divisors: BTreeSet<u128>,
}

impl Code<'_> {
    /// A constant that is only named or passed on may be either.
    pub fn constants(&self) -> Constants {
        let mut constants = Constants::default();
        self.collect(&mut constants);
        for token in self
            .tokens
            .iter()
            .filter(|token| token.kind == Kind::Directive)
        {
            if let Some((_, definition)) = token
                .text
                .split_once("define")
                .filter(|(_, rest)| !rest.contains('#'))
            {
                Code::read(definition, self.dialect).collect(&mut constants);
            }
        }
        constants
    }

    fn collect(&self, constants: &mut Constants) {
        let mut at = 0;
        while at < self.tokens.len() {
            // In `h * 31 + 1`, only the 31 belongs to the product.
            let tightest = if matches!(self.before(at), "*" | "%" | "<<") {
                3
            } else {
                0
            };
            let Some((value, end)) = self.expression(at, tightest, 0) else {
                at += 1;
                continue;
            };
            let sides = [self.before(at), self.text(end)];
            let is_near = |operators: &[&str]| sides.iter().any(|side| operators.contains(side));
            let (factor, divisor) = match sides[0] {
                "%" | "%=" => (None, Some(value)),
                "&" | "&=" => (None, value.checked_add(1)),
                "<<" | "<<=" => (
                    u32::try_from(value)
                        .ok()
                        .and_then(|bits| 1_u128.checked_shl(bits)),
                    None,
                ),
                _ if is_near(&["*", "*="]) => (Some(value), None),
                _ if is_near(&["+", "-", "/", "//", "<", ">", "<=", ">=", "==", "!="]) => {
                    (None, None)
                }
                _ => (Some(value), Some(value)),
            };
            let fits = |value: &u128| (2..=1 << 64).contains(value);
            constants.factors.extend(factor.filter(fits));
            constants.divisors.extend(divisor.filter(fits));
            // One less than a power of two may be a mask.
            constants.divisors.extend(
                divisor
                    .filter(|&mask| mask > 1000)
                    .and_then(|mask| mask.checked_add(1))
                    .filter(|power| power.is_power_of_two() && fits(power)),
            );
            at = end;
        }
    }

    /// The longest constant expression from here whose operators bind at least this tightly.
    fn expression(&self, start: usize, tightest: u8, depth: usize) -> Option<(u128, usize)> {
        let (mut value, mut at) = self.primary(start, depth)?;
        loop {
            let is_method = self.text(at) == "." && self.text(at + 1) == "pow";
            let operator = if is_method { "**" } else { self.text(at) };
            let binding = match operator {
                "as" => {
                    at += 2;
                    continue;
                }
                "<<" => 0,
                "+" | "-" => 1,
                "*" => 2,
                "**" => 3,
                _ => return Some((value, at)),
            };
            let right = self.expression(at + 1 + usize::from(is_method), binding + 1, depth + 1);
            let result = right
                .filter(|_| binding >= tightest)
                .and_then(|(right, end)| Some((const_eval(value, operator, right)?, end)));
            match result {
                Some(longer) => (value, at) = longer,
                None => return Some((value, at)),
            }
        }
    }

    fn primary(&self, at: usize, depth: usize) -> Option<(u128, usize)> {
        let whole = |start: usize, end: usize| {
            let (value, reached) = self.expression(start, 0, depth + 1)?;
            (reached == end).then_some(value)
        };
        let (close, end) = (self.partner(at), self.after(at));
        let limit = match (self.text(at), self.text(at + 2)) {
            _ if depth > DEEPEST => return None,
            ("INT_MAX", _) => Some((31, 1)),
            ("LLONG_MAX" | "LONG_MAX", _) => Some((63, 1)),
            ("Integer", "MAX_VALUE") | ("i32", "MAX") | ("math", "MaxInt32") => Some((31, 3)),
            ("Long", "MAX_VALUE") | ("i64", "MAX") | ("sys", "maxsize") => Some((63, 3)),
            _ => None,
        };
        match self.text(at) {
            _ if limit.is_some() => limit.map(|(bits, tokens)| ((1 << bits) - 1, at + tokens)),
            text if self.is(at, Kind::Number) => Some((number(text)?, at + 1)),
            "(" if close > at && (at + 1..close).all(|at| self.is(at, Kind::Word)) => {
                self.primary(end, depth + 1)
            }
            "(" => Some((whole(at + 1, close)?, end)),
            "Math" | "math" | "std" => self.primary(at + 2, depth + 1),
            "pow" | "Pow" => {
                let close = self.partner(at + 1);
                let comma = self.find_outer(at + 2..close, &[","])?;
                Some((
                    const_eval(whole(at + 2, comma)?, "**", whole(comma + 1, close)?)?,
                    close + 1,
                ))
            }
            "int" | "int64" | "uint64" | "BigInt" if self.text(at + 1) == "(" => {
                self.primary(at + 1, depth + 1)
            }
            _ => None,
        }
    }
}

fn const_eval(left: u128, operator: &str, right: u128) -> Option<u128> {
    match operator {
        "+" => left.checked_add(right),
        "-" => left.checked_sub(right),
        "*" => left.checked_mul(right),
        "**" => left.checked_pow(right.try_into().ok()?),
        _ => left.checked_mul(2_u128.checked_pow(right.try_into().ok()?)?),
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
    [whole, fraction]
        .concat()
        .parse::<u128>()
        .ok()?
        .checked_mul(10_u128.checked_pow(zeros)?)
}
