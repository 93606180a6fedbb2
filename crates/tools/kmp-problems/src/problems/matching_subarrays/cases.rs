//! The test cases of 3036, and its worst cases for time.

use kmp_messages::id;
use kmp_values::Value;

use crate::cases::strings::*;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    worst_at_the_limit: 2,
    relation: Some((id::pattern_is_shorter, |input| {
        input[1].size() < input[0].size()
    })),
    time_limit_multiplier: 4,
    add_collisions,
    deepest_fallback: 15_000,
    ..CasePlan::new(add, worst, 40_000)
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
        for (word, step) in all("abc", 3)
            .iter()
            .flat_map(|word| [-1, 0, 1].map(|step| (word, step)))
        {
            let nums = word
                .bytes()
                .map(|letter| numbers[usize::from(letter - b'a')]);
            suite.add_values(&[Value::List(nums.collect()), Value::List(vec![step])]);
        }
    }

    suite.group = CHAINS;
    for [text, pattern] in depths(20_000).flat_map(deep_searches) {
        suite.add_values(&input(&text, &pattern, SPELLINGS[0], 1));
    }
    suite.group = LENGTHS;
    for len in [127, 128, 255, 256, 257, 1000, 32_768, 65_537] {
        suite.add_values(&input(&run(2 * len + 2), &run(len + 1), SPELLINGS[0], 1));
        suite.add_values(&input(
            &fibonacci(len),
            &fibonacci(len / 3),
            SPELLINGS[1],
            7,
        ));
        suite.add_values(&input(&spike(len, len / 2), &run(len), SPELLINGS[0], 1));
    }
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
        .collect()
}
