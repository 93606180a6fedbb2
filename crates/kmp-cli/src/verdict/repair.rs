//! As much help as was asked for: an offer, the line, or the change.

use kmp_judge::{Repair, Search};
use kmp_trace::style::{GREEN, RED, paint};
use kmp_values::text;
use similar::{ChangeTag, TextDiff};

use super::fields::{field, prose, styled_field};
use super::judged::Judged;

pub(super) fn describe(search: Option<&Search>, judged: &Judged) -> String {
    match search {
        None => prose(
            "Stuck?",
            "Add --hint, and the judge watches your code run, to find where it first goes wrong.",
        ),
        Some(Search::Found(repair)) if judged.shows_fix => fix(repair, judged),
        Some(Search::Found(repair)) => {
            let opening = if repair.bugs.len() == 1 {
                "One small change here makes"
            } else {
                "Two small changes here make"
            };
            let mut lines = Vec::from_iter(repair.bugs.iter().map(|&(line, _)| judged.quote(line)));
            lines.dedup();
            prose(
                "Hint",
                &format!("{opening} it pass every case. --show-fix shows how."),
            ) + &field("", &lines.join("\n"))
        }
        Some(Search::OutOfTime) => prose(
            "Hint",
            "Time ran out before the search for a small change had finished. Try again when the machine is less busy.",
        ),
        Some(Search::Skipped(why)) => prose("Hint", &format!("No small change was tried: {why}.")),
        Some(Search::NotFound {
            has_slow_fix,
            patterns,
        }) => {
            let mut words = vec!["No small change was found that makes it pass.".into()];
            if *has_slow_fix {
                words.push("One gave no wrong answer, but ran out of time on a long case. A higher --time-limit may let it finish.".into());
            }
            prose("Hint", &[words, patterns.clone()].concat().join(" "))
        }
    }
}

fn fix(repair: &Repair, judged: &Judged) -> String {
    let bugs = repair
        .bugs
        .iter()
        .map(|(line, bug)| format!("The bug at line {line}: {bug}."));
    let diff = TextDiff::from_lines(judged.source, &repair.source);
    let mut lines = Vec::new();
    for group in diff.grouped_ops(1) {
        lines.push(format!(
            "@@ {}:{} @@",
            text::visible(judged.name),
            group[0].old_range().start + 1
        ));
        for change in group
            .iter()
            .flat_map(|operation| diff.iter_changes(operation))
        {
            let line = format!(
                "{}{}",
                change.tag(),
                text::visible_lines(change.value().trim_end())
            );
            lines.push(match change.tag() {
                ChangeTag::Delete => paint(RED, &line),
                ChangeTag::Insert => paint(GREEN, &line),
                ChangeTag::Equal => line.trim_end().into(),
            });
        }
    }
    prose(
        "Fix",
        &format!(
            "{} Changed so, it passes every case.",
            text::join(bugs, " ")
        ),
    ) + &styled_field("", &lines.join("\n"))
}
