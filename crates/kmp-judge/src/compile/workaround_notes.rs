//! Tells the user what was left out of their file, and why.

use kmp_values::text;

use crate::note::{Note, NoteKind};
use crate::preprocess::workarounds::Removed;
use crate::run::verdict::Verdict;

/// Each workaround comes with the error that called for it.
pub(super) fn notes_on_workarounds(removed: &[(Removed, Verdict)]) -> Vec<Note> {
    let (mut texts, mut imports, mut unused) =
        (Vec::new(), Vec::<usize>::new(), Vec::<usize>::new());
    for (removed, _) in removed {
        match removed {
            Removed::Fences => texts.push("Only the code inside the Markdown fence was judged. LeetCode needs it without the fence.".into()),
            Removed::Duplicates(name) => texts.push(format!("`{name}` is defined more than once, and the last was judged. Give LeetCode only that one.")),
            Removed::Imports { lines, .. } => imports.extend(lines),
            Removed::Unused(lines) => unused.extend(lines),
        }
    }
    if !imports.is_empty() {
        texts.push(format!("What is imported on {} is not here, so the file was judged without it. Leave it out on LeetCode too.", line_list(imports)));
    }
    if let Some((_, verdict)) = removed
        .iter()
        .find(|(removed, _)| matches!(removed, Removed::Unused(_)))
    {
        texts.push(format!(
            "The file {} as it is, so it was judged without the code that starts on {}. Leave that out on LeetCode too.",
            how_it_failed(verdict),
            line_list(unused),
        ));
    }
    texts
        .into_iter()
        .map(|text| Note::new(NoteKind::Preprocessing, text))
        .collect()
}

fn how_it_failed(verdict: &Verdict) -> String {
    match verdict {
        Verdict::RuntimeError {
            message,
            line: Some(line),
        } => format!(
            "fails on line {line} ({})",
            message.lines().next().unwrap_or("")
        ),
        Verdict::CompileError { .. } => "does not compile".into(),
        Verdict::TimeLimit(_) => "does not finish loading".into(),
        _ => "fails to load".into(),
    }
}

/// Such as `lines 3 and 8`.
fn line_list(mut lines: Vec<usize>) -> String {
    lines.sort_unstable();
    lines.dedup();
    format!(
        "line{} {}",
        if lines.len() == 1 { "" } else { "s" },
        text::list(lines, "and")
    )
}
