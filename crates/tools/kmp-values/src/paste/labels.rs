//! The headings of examples, and of the result panels of the site and of editors.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Label {
    /// A case must follow.
    Example,
    /// A case must follow, and what stands before the first of these is a page's prose.
    Input,
    /// A tab or a button. A case may follow.
    Tab,
    Output,
    /// Begins what a solution printed, which may be anything.
    Printed,
    /// Begins an explanation, or other text.
    Prose,
}

/// A label is a few words, of which one is below. The first row that has one decides.
const KEYWORDS: [(Label, &[&str]); 6] = [
    (
        Label::Printed,
        &["stdout", "stderr", "printed", "标准输出", "打印"],
    ),
    (
        Label::Tab,
        &[
            "use testcase",
            "wrong answer",
            "test result",
            "添加到",
            "测试结果",
            "执行结果",
        ],
    ),
    (
        Label::Output,
        &[
            "output", "expected", "answer", "actual", "result", "输出", "輸出", "结果", "結果",
            "答案",
        ],
    ),
    (Label::Input, &["input", "输入", "輸入"]),
    (
        Label::Tab,
        &["testcase", "testcases", "case", "用例", "測資"],
    ),
    (
        Label::Prose,
        &[
            "explanation",
            "constraints",
            "note",
            "why",
            "details",
            "diagnosis",
            "cause",
            "complexity",
            "growth",
            "解释",
            "解釋",
            "提示",
            "说明",
            "注意",
            "为什么",
            "详情",
            "诊断",
            "起因",
            "复杂度",
        ],
    ),
];
const EXAMPLE: [&str; 3] = ["example", "示例", "範例"];
const MAX_WORDS: usize = 3;
const MAX_CHARACTERS: usize = 24;

/// The label that opens the line, and the rest. A label ends in a colon, at a gap, or with the line.
pub(super) fn split(line: &str, is_filler: fn(char) -> bool) -> Option<(Label, &str)> {
    let is_inside = |c: char| c.is_alphanumeric() || " \u{a0}()（）*#.".contains(c);
    let too_far = 4 * MAX_CHARACTERS;
    let end = line
        .char_indices()
        .find(|&(at, c)| at > too_far || !is_inside(c) || line[at..].starts_with("  "));
    let (words, rest) = line.split_at(end.map_or(line.len(), |(at, _)| at));
    let after_filler = rest.trim_start_matches(is_filler);
    let rest = match after_filler.strip_prefix([':', '：']) {
        Some(rest) => rest,
        // The end of a wrapped sentence, such as `this case.`, is no label.
        None if after_filler.is_empty() && line.trim_end().ends_with(['.', '。']) => return None,
        None if after_filler.is_empty() || rest.starts_with(['\t', ' ']) => after_filler,
        None => return None,
    };
    // As in `Output (4 ms)` and `Example 2`.
    let words = words.split(['(', '（']).next()?.to_lowercase();
    let words = Vec::from_iter(
        words
            .split(|c: char| !c.is_alphabetic())
            .filter(|word| !word.is_empty()),
    );
    let phrase = format!(" {} ", words.join(" "));
    if words.len() > MAX_WORDS || phrase.chars().count() > MAX_CHARACTERS {
        return None;
    }
    if EXAMPLE.contains(&phrase.trim()) {
        return Some((Label::Example, rest));
    }
    let has = |keyword: &&str| match keyword.is_ascii() {
        true => phrase.contains(&format!(" {keyword} ")),
        false => phrase.contains(keyword),
    };
    let (label, keywords) = KEYWORDS
        .into_iter()
        .find(|(_, keywords)| keywords.iter().any(has))?;
    // `Your Input` may be a title with no case under it; `Input` itself may not.
    let is_title = label == Label::Input && !keywords.contains(&phrase.trim());
    Some((if is_title { Label::Tab } else { label }, rest))
}
