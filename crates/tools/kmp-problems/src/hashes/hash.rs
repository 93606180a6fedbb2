//! One polynomial hash.

use std::fmt;

use kmp_messages::message;

pub(super) const WRAPS: [u128; 2] = [1 << 32, 1 << 64];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hash {
    pub base: u128,
    /// At most 2^64, so that no product overflows.
    pub modulus: u128,
}

/// What is compared with what.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    TwoPieces,
    /// A piece and its own reverse. The differences are those of its two halves.
    Mirror,
}

impl Hash {
    /// What each of `count` differences is multiplied by.
    pub fn weights(self, shape: Shape, count: usize) -> Vec<u128> {
        let Self { base, modulus } = self;
        let powers = std::iter::successors(Some(1 % modulus), |power| {
            Some(power * (base % modulus) % modulus)
        });
        let powers = Vec::from_iter(powers.take(if shape == Shape::Mirror {
            2 * count
        } else {
            count
        }));
        match shape {
            Shape::TwoPieces => powers,
            Shape::Mirror => (0..count)
                .map(|at| (powers[at] + modulus - powers[2 * count - 1 - at]) % modulus)
                .collect(),
        }
    }

    /// Whether it takes two pieces for equal, read from the left or from the right.
    pub fn confuses(self, first: &[i32], second: &[i32]) -> bool {
        let modulus = self.modulus;
        let differences = first
            .iter()
            .zip(second)
            .map(|(&a, &b)| (i128::from(a) - i128::from(b)).rem_euclid(modulus as i128) as u128);
        let step = |sum: u128, difference: u128| {
            (sum * (self.base % modulus) % modulus + difference) % modulus
        };
        differences.clone().fold(0, step) == 0 || differences.rev().fold(0, step) == 0
    }
}

impl fmt::Display for Hash {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let modulus = match self.modulus {
            modulus if WRAPS.contains(&modulus) => format!("2^{}", modulus.ilog2()),
            modulus => modulus.to_string(),
        };
        out.write_str(&message!(hash_constants, base = self.base, modulus))
    }
}

/// Two strings whose characters differ so.
pub(super) fn spelt(differences: &[i64]) -> [String; 2] {
    [1, -1].map(|sign| {
        differences
            .iter()
            .map(|&difference| char::from(b'a' + (sign * difference).max(0) as u8))
            .collect()
    })
}
