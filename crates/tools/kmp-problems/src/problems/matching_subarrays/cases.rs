//! The test cases of 3036, and its worst cases for time.

use kmp_messages::id;
use kmp_values::Value;

use crate::cases::strings::*;
use crate::cases::words::searches;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    worst_at_the_limit: 2,
    relation: Some((id::pattern_is_shorter, |input| {
        input[1].size() < input[0].size()
    })),
    time_limit_multiplier: 4,
    add_collisions,
    deepest_fallback: 15_000,
    add_numbers,
    timed_size: 40_000,
    ..CasePlan::new(add, add_length, families, worst)
};

/// Which step each of the characters a, b and c stands for.
type Spelling = [i32; 3];
const SPELLINGS: [Spelling; 3] = [[0, 1, -1], [1, -1, 0], [-1, 0, 1]];

/// The numbers are as small as the steps allow, and `stride` apart.
fn input(text: &str, pattern: &str, spelling: Spelling, stride: i32) -> Vec<Value> {
    let steps = |string: &str| {
        Vec::from_iter(
            string
                .bytes()
                .map(|letter| spelling[usize::from(letter - b'a') % 3]),
        )
    };
    let mut nums = vec![0];
    steps(text)
        .into_iter()
        .for_each(|step| nums.push(nums[nums.len() - 1] + step * stride));
    let lowest = nums.iter().copied().min().unwrap_or(0);
    vec![
        Value::List(nums.into_iter().map(|number| number - lowest + 1).collect()),
        Value::List(steps(pattern)),
    ]
}

fn add(suite: &mut Suite) {
    suite.group = SHORT;
    for text in all("abc", 5) {
        all("abc", 3)
            .iter()
            .for_each(|pattern| suite.add_values(&input(&text, pattern, SPELLINGS[0], 1)));
    }
    suite.group = BORDERS;
    let mut turn = 0;
    pairs::spliced(7, 5, 500, &mut |text, pattern| {
        turn += 1;
        suite.add_values(&input(
            text,
            pattern,
            SPELLINGS[turn % 3],
            1 + turn as i32 % 2,
        ));
    });
    for (block, _) in shapes(6, 4) {
        for len in block.len()..=2 * block.len() + 1 {
            suite.add_values(&input(
                &block.repeat(4),
                &cycled(&block, len),
                SPELLINGS[len % 3],
                1,
            ));
        }
    }

    suite.group = NUMBERS;
    // Far apart; next to each other at the top; and in another order as text, or in a narrow type.
    for numbers in [
        [1, 500_000_000, 1_000_000_000],
        [999_999_998, 999_999_999, 1_000_000_000],
        [9, 10, 100],
        [1, 257, 65_537],
    ] {
        add_short_lists(suite, numbers);
    }

    suite.group = CHAINS;
    for [text, pattern] in depths(20_000).flat_map(deep_searches) {
        suite.add_values(&input(&text, &pattern, SPELLINGS[0], 1));
    }
    suite.group = LENGTHS;
    for len in FEW_EDGE_LENGTHS {
        add_length(suite, len);
    }
}

fn add_length(suite: &mut Suite, len: usize) {
    suite.add_values(&input(&run(2 * len + 2), &run(len + 1), SPELLINGS[0], 1));
    suite.add_values(&input(
        &fibonacci(len),
        &fibonacci(len / 3),
        SPELLINGS[1],
        7,
    ));
    suite.add_values(&input(&spike(len, len / 2), &run(len), SPELLINGS[0], 1));
    if len <= pairs::CHEAP_LENGTH {
        for [text, pattern] in pairs::near_misses(len) {
            suite.add_values(&input(&text, &pattern, SPELLINGS[len % 3], 1));
        }
    }
}

/// Each as a number of the list, and as a difference between two.
fn add_numbers(suite: &mut Suite, numbers: &[i32]) {
    for &number in numbers.iter().filter(|&&number| number > 0) {
        add_short_lists(suite, [number - 1, number, number + 1]);
        add_short_lists(suite, [1, number, number + 1]);
    }
}

/// Every list of up to three of these numbers, with every pattern of one step.
fn add_short_lists(suite: &mut Suite, numbers: [i32; 3]) {
    for word in all("abc", 3) {
        let nums = word
            .bytes()
            .map(|letter| numbers[usize::from(letter - b'a')]);
        let nums = Value::List(nums.collect());
        for step in [-1, 0, 1] {
            suite.add_values(&[nums.clone(), Value::List(vec![step])]);
        }
    }
}

/// The steps take turns at being the commonest.
fn families() -> Vec<Family> {
    let spelt = searches().into_iter().zip(SPELLINGS.into_iter().cycle());
    spelt
        .map(|([text, pattern], spelling)| {
            Family::new(move |n| input(&text.at(n - 1), &pattern.at(n / 2), spelling, 1))
        })
        .collect()
}

fn add_collisions(suite: &mut Suite) {
    for [text, pattern] in suite
        .hashes
        .pairs(3)
        .into_iter()
        .chain(suite.hashes.thue_morse(1 << 12))
    {
        suite.add_values(&input(&text, &pattern, SPELLINGS[2], 1));
    }
}

fn worst(n: usize) -> Vec<Vec<Value>> {
    let (text, m) = (run(n - 1), n / 2);
    [run(m), spike(m, m - 1), spike(m, m / 2), spike(m, 0)]
        .iter()
        .map(|pattern| input(&text, pattern, SPELLINGS[0], 1))
        // Long matches that overlap, though not at every start.
        .chain([input(
            &cycled("abc", n - 1),
            &cycled("abc", m),
            SPELLINGS[0],
            1,
        )])
        .collect()
}
