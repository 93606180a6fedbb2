//! Code that was pasted with Markdown's fences around it.

use kmp_code::transform::blanked;
use kmp_code::{Kind, SourceFile};

const FENCES: [&str; 2] = ["```", "~~~"];

fn is_fence(line: &str) -> bool {
    FENCES
        .iter()
        .any(|fence| line.trim_start().starts_with(fence))
}

/// Blanks all but the code in the fences. `None` if the first is in a comment or a string.
pub(super) fn unfenced(file: &SourceFile) -> Option<String> {
    let source = file.text();
    let lines = || source.split_inclusive('\n');
    let line_start: usize = lines()
        .take_while(|line| !is_fence(line))
        .map(str::len)
        .sum();
    let first = line_start + source[line_start..].find(['`', '~'])?;
    let is_code = file
        .root()
        .tokens()
        .any(|token| token.bytes().contains(&first));
    let is_in_a_string = file
        .all(Kind::String)
        .any(|string| string.start() < first && first < string.end());
    if !is_code || is_in_a_string {
        return None;
    }
    // With one fence, the other was left behind in copying.
    let is_in_the_second_half = first > source.len() - first;
    let is_only_closed =
        lines().filter(|line| is_fence(line)).count() == 1 && is_in_the_second_half;
    let mut is_inside = is_only_closed;
    let keep = |line: &str| {
        is_inside ^= is_fence(line);
        if is_inside && !is_fence(line) {
            line.into()
        } else {
            blanked(line)
        }
    };
    Some(lines().map(keep).collect())
}
