//! As much help as was asked for: an offer, the line, or the change.

use kmp_judge::{Repair, Search};
use kmp_messages::{id, message, sentences};
use kmp_trace::style::{GREEN, RED, paint};
use kmp_values::text;
use similar::{ChangeTag, TextDiff};

use super::fields::{field, prose, styled_field};
use super::judged::Judged;

pub(super) fn describe(search: Option<&Search>, judged: &Judged) -> String {
    match search {
        None => prose(id::field_stuck, &message!(offer_a_hint)),
        Some(Search::Found(repair)) if judged.shows_fix => fix(repair, judged),
        Some(Search::Found(repair)) => {
            let opening = if repair.bugs.len() == 1 {
                message!(one_change_passes)
            } else {
                message!(two_changes_pass)
            };
            let mut lines = Vec::from_iter(repair.bugs.iter().map(|&(line, _)| judged.quote(line)));
            lines.dedup();
            prose(id::field_hint, &opening) + &field("", &lines.join("\n"))
        }
        Some(Search::OutOfTime) => prose(id::field_hint, &message!(search_out_of_time)),
        Some(Search::Skipped(why)) => prose(id::field_hint, &message!(search_skipped, why)),
        Some(Search::NotFound {
            has_slow_fix,
            patterns,
        }) => {
            let mut words = vec![message!(search_found_nothing)];
            if *has_slow_fix {
                words.push(message!(search_found_a_slow_fix));
            }
            prose(id::field_hint, &sentences(words.iter().chain(patterns)))
        }
    }
}

fn fix(repair: &Repair, judged: &Judged) -> String {
    let bugs = repair
        .bugs
        .iter()
        .map(|(line, bug)| message!(the_bug_at_line, line, bug));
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
        id::field_fix,
        &sentences(bugs.chain([message!(changed_so_it_passes)])),
    ) + &styled_field("", &lines.join("\n"))
}
