//! The test cases of 3031, and its worst cases for time.

use kmp_messages::id;
use kmp_values::Value;

use crate::cases::strings::*;
use crate::cases::words::words;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    worst_at_the_limit: 2,
    relation: Some((id::k_within_word, |input| {
        input[1].integer() as usize <= input[0].size()
    })),
    refit: |input| input[1] = input[1].clone().min(input[0].size().into()),
    time_limit_multiplier: 3,
    add_collisions,
    deepest_fallback: 25_000,
    timed_size: 100_000,
    ..CasePlan::new(add, add_length, families, worst)
};

fn add_with(suite: &mut Suite, word: &str, ks: impl IntoIterator<Item = usize>) {
    ks.into_iter()
        .for_each(|k| suite.add_values(&[word.into(), k.into()]));
}

fn add(suite: &mut Suite) {
    suite.group = SHORT;
    for (word, _) in shapes(9, 6) {
        add_with(suite, &word, 1..=word.len());
    }
    suite.group = BORDERS;
    for (word, _) in shapes(12, 0) {
        add_with(suite, &word, 1..=2);
    }
    let mut rng = Rng::default();
    for len in (0..1500).map(|round| 8 + round % 50) {
        let word = rng.self_similar(len);
        let periods = prefix_table::borders(word.as_bytes())
            .into_iter()
            .map(|border| len - border);
        add_with(
            suite,
            &word,
            periods.rev().take(2).chain([1, 2 + rng.below(4)]),
        );
    }
    suite.group = ALPHABET;
    letter_pairs().for_each(|letters| add_with(suite, &respelt("aba", letters), [1]));

    suite.group = CHAINS;
    for depth in depths(30_000) {
        // The border that fits is at the far end of the chain.
        add_with(suite, &run(depth), [depth - 1, depth]);
        add_with(suite, &(spike(depth + 1, depth) + &run(depth - 1)), [1, 2]);
        add_with(
            suite,
            &format!("{}a", "ab".repeat(depth / 2)).repeat(2),
            [1],
        );
    }
    suite.group = LENGTHS;
    for len in FEW_EDGE_LENGTHS {
        add_length(suite, len);
    }
}

fn add_length(suite: &mut Suite, len: usize) {
    let block = Rng::default().string(26, len + 1);
    add_with(suite, &block.repeat(2), [1, len + 1]);
    add_with(
        suite,
        &(block.clone() + &changed(&block, len / 2)),
        [len + 1],
    );
    if len <= pairs::CHEAP_LENGTH {
        for word in singles::of_length(len) {
            add_with(suite, &word, [1, len]);
        }
    }
}

fn families() -> Vec<Family> {
    let ks: [fn(usize) -> usize; 3] = [|_| 1, |_| 2, |n| n / 2];
    let mut families = Vec::new();
    for word in words() {
        let tried = if word.is_simple() { ks.len() } else { 1 };
        for &k in &ks[..tried] {
            let word = word.clone();
            families.push(Family::new(move |n| vec![word.at(n).into(), k(n).into()]));
        }
    }
    families
}

fn add_collisions(suite: &mut Suite) {
    for [first, second] in suite
        .hashes
        .pairs(26)
        .into_iter()
        .chain(suite.hashes.thue_morse(1 << 12))
    {
        add_with(suite, &[first.as_str(), &second].concat(), [first.len()]);
    }
    for piece in suite.hashes.zeros() {
        add_with(suite, &piece.repeat(2), [piece.len()]);
    }
}

fn worst(n: usize) -> Vec<Vec<Value>> {
    [
        (spike(n, n - 1), 1),
        (run(n), n),
        (spike(n, n / 2), 1),
        (spike(n, 0), 1),
    ]
    .map(|(word, k)| vec![word.into(), k.into()])
    .into()
}
