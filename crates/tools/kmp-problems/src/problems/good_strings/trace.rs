//! The steps of our solution to 1397, for the tracer.

use good_strings_1397::kmp;
use kmp_messages::message;
use kmp_trace::{Code, Convention, Phase, Step, Strip, Trace, quote};
use kmp_values::Value;

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let (evil, strip) = (
        input[3].bytes(),
        Strip::new("evil", input[3].text().chars()),
    );
    let answer = kmp::count_good(input[1].bytes(), input[2].bytes(), evil) as usize;
    if evil.is_empty() || input[1] > input[2] {
        trace.begin_answer(code, strip, None);
        let why = if evil.is_empty() {
            message!(trace_1397_empty_evil)
        } else {
            message!(trace_1397_no_range)
        };
        trace.push(&["return 0", "return "], Step::saying(why));
        return trace.finish(answer, None);
    }
    trace.begin(Phase::Rewrite, code.clone(), strip.clone(), None);
    let reason = message!(trace_1397_states, states = evil.len());
    trace.push(&["let next", "table ="], Step::saying(reason));
    trace.build_table(&strip, Convention::Prefix);
    let next = kmp::automaton(evil);
    fill_the_automaton(trace, code.clone(), strip, evil, &next);

    for (name, bound) in [("s1", &input[1]), ("s2", &input[2])] {
        let (below, is_good) = kmp::count_below(bound.bytes(), &next);
        trace.begin_answer(code.clone(), Strip::new(name, bound.text().chars()), None);
        let itself = match (name, is_good) {
            ("s1", _) => message!(trace_1397_subtract),
            (_, true) => message!(trace_1397_good_bound),
            (_, false) => message!(trace_1397_evil_bound),
        };
        let reason = message!(trace_1397_digit_dp, name, below, itself);
        trace.push(&["for limit", "limit : bound"], Step::saying(reason));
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
            message!(lane_on, character = char::from(letter)),
            next.iter()
                .map(|row| row[usize::from(letter - b'a')] as isize),
        );
    }
    for state in 0..evil.len() {
        let consulted = state.checked_sub(1).map(|last| table[last]);
        let (character, next) = (quote(&strip.symbols[state..=state]), state + 1);
        let reason = match consulted {
            None => message!(trace_1397_first_state, character, next),
            Some(border) => message!(
                trace_1397_state,
                state,
                matched = quote(&strip.symbols[..state]),
                border,
                character,
                next
            ),
        };
        trace.push(
            &["= matched + 1"],
            Step {
                shift: state,
                consulted,
                written: Some(state),
                ..Step::saying(reason)
            },
        );
    }
}
