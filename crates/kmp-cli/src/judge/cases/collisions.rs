//! Pairs of different strings that an unverified polynomial hash takes for equal.
//!
//! The two have the same length, so how letters become numbers (`c`, `c - 'a'`, plus one) cancels.

use super::strings::reversed;

const MODULI: [i64; 7] = [
    1_000_000_007,
    1_000_000_009,
    1_000_000_033,
    998_244_353,
    (1 << 31) - 1,
    1_000_003,
    19_260_817,
];
const LARGE_BASES: [i64; 7] = [313, 1313, 10_007, 13_131, 13_331, 100_003, 911_382_323];

fn hashes() -> impl Iterator<Item = (i64, i64)> {
    MODULI.into_iter().flat_map(|modulus| {
        (2..=300)
            .chain(LARGE_BASES)
            .map(move |base| (base, modulus))
    })
}

/// For each hash, whichever end it starts from.
pub fn pairs(longest: usize) -> Vec<[String; 2]> {
    let mut pairs = Vec::new();
    for (base, modulus) in hashes() {
        let pair = colliding(modulus, |len| powers(base, modulus, len));
        pairs.push(pair.each_ref().map(|string| reversed(string)));
        pairs.push(pair);
    }
    pairs.extend(thue_morse(longest));
    pairs
}

/// For each hash, a string that is no palindrome but hashes as its reverse does.
pub fn false_palindromes(longest: usize) -> Vec<String> {
    let mirrored = hashes().map(|(base, modulus)| {
        let [front, back] = colliding(modulus, |half| {
            let powers = powers(base, modulus, 2 * half);
            (0..half)
                .map(|at| (powers[at] - powers[2 * half - 1 - at]).rem_euclid(modulus))
                .collect()
        });
        front + &reversed(&back)
    });
    mirrored
        .chain(thue_morse(longest).map(|[string, _]| string))
        .collect()
}

/// Each with its complement. From 1,024 letters on, they collide modulo 2^64 in every odd base.
fn thue_morse(longest: usize) -> impl Iterator<Item = [String; 2]> {
    (5..=longest.ilog2()).map(|order| {
        [['a', 'b'], ['b', 'a']].map(|letters| {
            (0..1_u32 << order)
                .map(|at| letters[at.count_ones() as usize % 2])
                .collect()
        })
    })
}

fn powers(base: i64, modulus: i64, count: usize) -> Vec<i64> {
    std::iter::successors(Some(1), |power| Some(power * base % modulus))
        .take(count)
        .collect()
}

/// Two strings with equal sums of letter times weight, about as short as 26 letters allow.
fn colliding(modulus: i64, weights: impl Fn(usize) -> Vec<i64>) -> [String; 2] {
    let differences = (10..).find_map(|len| small_relation(&weights(len), modulus));
    let differences = differences.expect("the range has no end");
    [1, -1].map(|sign| {
        differences
            .iter()
            .map(|&d| char::from(b'a' + (sign * d).max(0) as u8))
            .collect()
    })
}

/// Coefficients from -25 to 25, not all 0, whose weighted sum is a multiple of `modulus`.
///
/// A variant of the tree attack: sort the sums and subtract neighbours. Each round divides the
/// sums by about their number, but less than doubles the coefficients.
fn small_relation(weights: &[i64], modulus: i64) -> Option<Vec<i64>> {
    let unit = |at: usize| Vec::from_iter((0..weights.len()).map(|index| i64::from(index == at)));
    let mut sums = Vec::from_iter(
        weights
            .iter()
            .enumerate()
            .map(|(at, weight)| (weight % modulus, unit(at))),
    );
    while sums.len() > 1 {
        sums.sort();
        if sums[0].0 == 0 {
            return Some(sums.swap_remove(0).1);
        }
        for at in 1..sums.len() {
            let (lower, upper) = sums.split_at_mut(at);
            let ((sum, coefficients), (next_sum, next)) = (&mut lower[at - 1], &upper[0]);
            *sum = next_sum - *sum;
            coefficients
                .iter_mut()
                .zip(next)
                .for_each(|(own, next)| *own = next - *own);
        }
        sums.pop();
        sums.retain(|(_, coefficients)| coefficients.iter().all(|c| c.abs() <= 25));
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use pretty_assertions::assert_eq;

    fn hash(string: &str, (base, modulus): (i64, i64)) -> i64 {
        string.bytes().fold(0, |hash, letter| {
            (hash * base + i64::from(letter)) % modulus
        })
    }

    #[test]
    fn every_hash_has_its_collisions() {
        let (pairs, palindromes) = (pairs(100), false_palindromes(100));
        for ((of, pairs), palindrome) in hashes().zip(pairs.chunks(2)).zip(palindromes) {
            let [[a, b], [c, d]] = pairs else { panic!() };
            assert!(a != b && palindrome != reversed(&palindrome));
            assert!(a.len() <= 50 && palindrome.len() <= 100, "{a} {palindrome}");
            assert_eq!(hash(a, of), hash(b, of));
            assert_eq!(hash(&reversed(c), of), hash(&reversed(d), of));
            assert_eq!(hash(&palindrome, of), hash(&reversed(&palindrome), of));
        }
    }
}
