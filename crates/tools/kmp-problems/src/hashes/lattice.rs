//! Finds small differences that weigh 0 under several hashes at once.
//!
//! Such differences form a lattice, and the algorithm of Lenstra, Lenstra and Lovász finds short
//! vectors in one. Each vector carries its weight as one more coordinate, magnified a few bits at a
//! time until only weight 0 is short. So the entries stay small enough for floating point.

use super::hash::{Hash, Shape};

const BITS_A_ROUND: i32 = 12;
const LONGEST: usize = 48;
const LOVASZ: f64 = 0.99;

#[derive(Clone)]
struct Vector {
    differences: Vec<i64>,
    weight: i128,
}

/// Differences from `-spread` to `spread`, not all 0.
pub(super) fn collide(hashes: &[Hash], shape: Shape, spread: i64) -> Option<Vec<i64>> {
    lengths(hashes, spread).find_map(|length| {
        let basis = hashes.iter().fold(units(length), |basis, hash| {
            kernel(basis, &hash.weights(shape, length), hash.modulus as i128)
        });
        basis.into_iter().find(|differences| {
            is_within(differences, spread) && differences.iter().any(|&difference| difference != 0)
        })
    })
}

/// Numbers within `spread` of `middle` that weigh 0, as their differences from it.
///
/// By Kannan's embedding: all the middles together are one more coordinate, which must be 1 or -1.
pub(super) fn weigh_nothing(hash: Hash, middle: u128, spread: i64) -> Option<Vec<i64>> {
    lengths(&[hash], spread).find_map(|length| {
        let mut weights = hash.weights(Shape::TwoPieces, length);
        weights.push(weights.iter().sum::<u128>() * middle % hash.modulus);
        let basis = kernel(units(length + 1), &weights, hash.modulus as i128);
        basis.into_iter().find_map(|mut differences| {
            let sign = differences.pop().filter(|sign| sign.abs() == 1)?;
            let signed = differences.iter().map(|difference| sign * difference);
            is_within(&differences, spread).then(|| signed.collect())
        })
    })
}

/// Those worth trying, from the least at which there should be a solution.
fn lengths(hashes: &[Hash], spread: i64) -> impl Iterator<Item = usize> + use<> {
    let bits: f64 = hashes.iter().map(|hash| (hash.modulus as f64).log2()).sum();
    let fewest = (bits / (1.5 * spread as f64 + 1.0).log2()) as usize + 2;
    std::iter::successors(Some(fewest), |length| Some(length + length / 5 + 1))
        .take_while(|&length| length <= LONGEST)
}

fn units(length: usize) -> Vec<Vec<i64>> {
    let unit = |at: usize| Vec::from_iter((0..length).map(|index| i64::from(index == at)));
    (0..length).map(unit).collect()
}

fn is_within(differences: &[i64], spread: i64) -> bool {
    differences
        .iter()
        .all(|difference| difference.abs() <= spread)
}

/// A short basis of the combinations of `basis` that weigh 0.
fn kernel(basis: Vec<Vec<i64>>, weights: &[u128], modulus: i128) -> Vec<Vec<i64>> {
    let weigh = |differences: Vec<i64>| {
        let terms = differences
            .iter()
            .zip(weights)
            .map(|(&difference, &weight)| i128::from(difference) * weight as i128 % modulus);
        Vector {
            weight: terms.sum::<i128>() % modulus,
            differences,
        }
    };
    let mut vectors = Vec::from_iter(basis.into_iter().map(weigh));
    vectors.push(Vector {
        differences: vec![0; weights.len()],
        weight: modulus,
    });
    let mut exponent = -(modulus.ilog2() as i32);
    while exponent < 2 * BITS_A_ROUND {
        exponent += BITS_A_ROUND;
        reduce(&mut vectors, 2_f64.powi(exponent));
    }
    vectors
        .into_iter()
        .filter(|vector| vector.weight == 0)
        .map(|vector| vector.differences)
        .collect()
}

fn reduce(vectors: &mut [Vector], scale: f64) {
    let count = vectors.len();
    let dot = |a: &Vector, b: &Vector| {
        let plain: f64 = a
            .differences
            .iter()
            .zip(&b.differences)
            .map(|(&a, &b)| a as f64 * b as f64)
            .sum();
        plain + (a.weight as f64 * scale) * (b.weight as f64 * scale)
    };
    // Gram and Schmidt's coefficients, and the squared lengths of their orthogonal vectors.
    let (mut shares, mut lengths) = (vec![vec![0.0; count]; count], vec![0.0; count]);
    let mut row = 0;
    // Rounding could keep it swapping for ever.
    for _ in 0..200 * count * count {
        if row == count {
            return;
        }
        let (done, rest) = shares.split_at_mut(row);
        let own = &mut rest[0];
        lengths[row] = dot(&vectors[row], &vectors[row]);
        for earlier in 0..row {
            let known: f64 = (0..earlier)
                .map(|at| done[earlier][at] * own[at] * lengths[at])
                .sum();
            own[earlier] = (dot(&vectors[row], &vectors[earlier]) - known) / lengths[earlier];
            lengths[row] -= own[earlier] * own[earlier] * lengths[earlier];
        }
        let mut is_stale = false;
        for earlier in (0..row).rev() {
            let times = own[earlier].round();
            if own[earlier].abs() > 0.51 {
                let (before, after) = vectors.split_at_mut(row);
                let (vector, other) = (&mut after[0], &before[earlier]);
                vector.weight = vector
                    .weight
                    .wrapping_sub(other.weight.wrapping_mul(times as i128));
                vector
                    .differences
                    .iter_mut()
                    .zip(&other.differences)
                    .for_each(|(own, other)| {
                        *own = own.wrapping_sub(other.wrapping_mul(times as i64))
                    });
                (0..earlier).for_each(|at| own[at] -= times * done[earlier][at]);
                own[earlier] -= times;
                is_stale |= times.abs() > 16.0;
            }
        }
        if is_stale {
            continue;
        } else if row > 0
            && lengths[row] < (LOVASZ - own[row - 1] * own[row - 1]) * lengths[row - 1]
        {
            vectors.swap(row - 1, row);
            row -= 1;
        } else {
            row += 1;
        }
    }
}

/// Differences of -1, 0 and 1, by the tree attack: sort the sums, and subtract them in pairs.
pub(super) fn collide_in_two_letters(hash: Hash, longest: usize) -> Option<Vec<i64>> {
    (3..=longest.ilog2()).find_map(|order| {
        let weights = hash
            .weights(Shape::TwoPieces, 1 << order)
            .into_iter()
            .enumerate();
        let mut sums = Vec::from_iter(weights.map(|(at, weight)| (weight, vec![(at, 1)])));
        loop {
            sums.sort_unstable_by_key(|(sum, _)| *sum);
            if sums.first()?.0 == 0 {
                let mut differences = vec![0; 1 << order];
                sums[0]
                    .1
                    .iter()
                    .for_each(|&(at, sign)| differences[at] = sign);
                return Some(differences);
            }
            let subtract = |pair: &[(u128, Vec<(usize, i64)>)]| {
                let negated = pair[0].1.iter().map(|&(at, sign)| (at, -sign));
                (
                    pair[1].0 - pair[0].0,
                    negated.chain(pair[1].1.iter().copied()).collect(),
                )
            };
            sums = sums.chunks_exact(2).map(subtract).collect();
        }
    })
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::super::hash::spelt;
    use super::*;

    fn assert_collide(hashes: &[Hash], [first, second]: [String; 2]) {
        let numbers = |string: &str| Vec::from_iter(string.bytes().map(i32::from));
        assert!(
            first != second
                && hashes
                    .iter()
                    .all(|hash| hash.confuses(&numbers(&first), &numbers(&second)))
        );
    }

    #[rstest]
    fn finds_a_piece_whose_hash_is_zero(
        #[values(31, 13_331)] base: u128,
        #[values(1_000_000_007, (1 << 61) - 1)] modulus: u128,
    ) {
        let hash = Hash { base, modulus };
        let differences = weigh_nothing(hash, 109, 12).unwrap();
        let piece = Vec::from_iter(differences.iter().map(|&it| 109 + it as i32));
        assert!(hash.confuses(&piece, &vec![0; piece.len()]));
    }

    #[rstest]
    #[case::small(&[(31, 10_000_019)])]
    #[case::mersenne(&[(131, (1 << 61) - 1)])]
    #[case::largest_prime(&[(911_382_323, u64::MAX as u128 - 58)])]
    #[case::wrapping(&[(13_331, 1 << 64)])]
    #[case::two_moduli(&[(131, 1_000_000_007), (137, 998_244_353)])]
    #[case::two_large_moduli(&[(131, (1 << 61) - 1), (257, 1 << 64)])]
    fn collides(#[case] hashes: &[(u128, u128)]) {
        let hashes = Vec::from_iter(hashes.iter().map(|&(base, modulus)| Hash { base, modulus }));
        assert_collide(
            &hashes,
            spelt(&collide(&hashes, Shape::TwoPieces, 25).unwrap()),
        );
        let [front, back] = spelt(&collide(&hashes, Shape::Mirror, 25).unwrap());
        let reversed = |string: &str| String::from_iter(string.chars().rev());
        let whole = front + &reversed(&back);
        assert_collide(&hashes, [reversed(&whole), whole]);
        assert_collide(
            &hashes[..1],
            spelt(&collide_in_two_letters(hashes[0], 1 << 14).unwrap()),
        );
    }
}
