//! Its steps.

use good_strings_1397::kmp;
use kmp_trace::{Code, Convention, Phase, Step, Strip, Trace, quote};
use kmp_values::Value;
use kmp_values::text::count;

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let (evil, strip) = (
        input[3].bytes(),
        Strip::new("evil", input[3].text().chars()),
    );
    let answer = kmp::count_good(input[1].bytes(), input[2].bytes(), evil) as usize;
    if evil.is_empty() || input[1] > input[2] {
        trace.begin_answer(code, strip, None);
        let why = if evil.is_empty() {
            "Every string contains an empty evil."
        } else {
            "s1 comes after s2, so no string lies between them."
        };
        trace.push("return 0", Step::saying(why));
        return trace.finish(answer, None);
    }
    trace.begin(Phase::Rewrite, code.clone(), strip.clone(), None);
    let reason = format!(
        "Of a prefix, remember only how many characters of evil it ends with. That makes {}, and a table says where each character leads from each.",
        count(evil.len(), "state")
    );
    trace.push("let next", Step::saying(reason));
    trace.build_table(&strip, Convention::Prefix);
    let next = kmp::automaton(evil);
    fill_the_automaton(trace, code.clone(), strip, evil, &next);

    for (name, bound) in [("s1", &input[1]), ("s2", &input[2])] {
        let (below, is_good) = kmp::count_below(bound.bytes(), &next);
        trace.begin_answer(code.clone(), Strip::new(name, bound.text().chars()), None);
        let itself = match (name, is_good) {
            ("s1", _) => "They are taken away.",
            (_, true) => "s2 itself is good, and adds 1.",
            (_, false) => "s2 itself contains evil.",
        };
        let reason = format!(
            "Run the digit DP on {name}, counting by state the free prefixes, which are already less than it. The good strings before {name} come to {below}. {itself}"
        );
        trace.push("for limit", Step::saying(reason));
    }
    trace.finish(answer, None);
}

/// A column is a state, and a row is a character. Every character that evil lacks leads to 0.
fn fill_the_automaton(
    trace: &mut Trace,
    code: Code,
    strip: Strip,
    evil: &[u8],
    next: &[[usize; 26]],
) {
    let table = prefix_table::prefix_table(evil);
    trace.begin(Phase::Table, code, strip.clone(), None);
    for letter in (b'a'..=b'z').filter(|letter| evil.contains(letter)) {
        trace.add_row(
            format!("on {}", char::from(letter)),
            next.iter()
                .map(|row| row[usize::from(letter - b'a')] as isize),
        );
    }
    for state in 0..evil.len() {
        let consulted = state.checked_sub(1).map(|last| table[last]);
        let onward = format!(
            "{} leads on to {}",
            quote(&strip.letters[state..=state]),
            state + 1
        );
        let reason = match consulted {
            None => format!(
                "In state 0 nothing is matched. Only {onward}; every other character stays at 0."
            ),
            Some(border) => format!(
                "In state {state}, {} is matched. Its border has length {border}, so copy column {border}; but {onward}.",
                quote(&strip.letters[..state])
            ),
        };
        trace.push(
            "= matched + 1",
            Step {
                shift: state,
                consulted,
                written: Some(state),
                ..Step::saying(reason)
            },
        );
    }
}
