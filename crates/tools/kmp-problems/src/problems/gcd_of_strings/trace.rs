//! The steps of our solution to 1071, for the tracer.

use gcd_of_strings_1071::kmp;
use kmp_messages::message;
use kmp_trace::{Code, Convention, Phase, Step, Strip, Trace, quote};
use kmp_values::Value;

pub(super) fn narrate(trace: &mut Trace, code: Code, input: &[Value]) {
    let [str1, str2] = [0, 1].map(|index| input[index].text().chars().collect::<Vec<_>>());
    let (n, m, length) = (str1.len(), str2.len(), kmp::longest_block(&str1, &str2));
    let characters = [str1, str2].concat();
    let joined = Strip::new("joined", characters.iter().copied());
    trace.begin(Phase::Rewrite, code.clone(), joined.clone(), None);
    let step = Step {
        blocks: vec![0..n, n..n + m],
        ..Step::saying(message!(trace_1071_join))
    };
    trace.push(&["joined =", "joined:"], step);

    trace.build_table(&joined, Convention::Prefix);
    let on_the_border = trace.read_last_entry(code.clone());
    let (len, border) = (n + m, on_the_border.matched);
    let period = len - border;
    trace.push(&["border ="], on_the_border.clone());
    let step = Step {
        reason: message!(trace_period, len, border, period),
        consulted: None,
        ..on_the_border
    };
    trace.push(&["period ="], step);

    let reason = match length {
        0 => message!(trace_1071_none, period, n, m),
        _ => message!(
            trace_1071_block,
            period,
            n,
            m,
            length,
            block = quote(&joined.symbols[..length])
        ),
    };
    let copies = len.checked_div(length).unwrap_or(0);
    let step = Step {
        blocks: (0..copies)
            .map(|copy| copy * length..(copy + 1) * length)
            .collect(),
        ..Step::saying(reason)
    };
    trace.begin_answer(code, joined, None);
    trace.push(&["% period", "of(period)"], step);
    trace.finish(characters[..length].iter().collect::<String>(), None);
}
