//! The notes on a file's form: what was left out of it and why, and what its build remarked on.

use kmp_messages::{id, message, sentences};
use kmp_values::text;

use super::faults::note_on_old_tools;
use super::solution::Solution;
use crate::note::{Note, NoteKind};
use crate::preprocess::workarounds::Removed;
use crate::remarks::When;
use crate::verdict::Verdict;

impl Solution<'_> {
    pub(crate) async fn notes(&self, verdict: &Verdict, is_slow: bool) -> Vec<Note> {
        let mut notes = notes_on_workarounds(&self.removed);
        let entry = self.builder.entry_point(&self.file);
        notes.extend(entry.and_then(|entry| entry.note(self.builder.language.class)));
        for (when, note) in &self.remarks.notes {
            let matters = match when {
                When::Always => true,
                When::Failed => {
                    *verdict != Verdict::Accepted
                        && self.remarks.incompatibility_behind(verdict).is_none()
                }
                When::Slow => is_slow,
            };
            notes.extend(matters.then(|| note.clone()));
        }
        notes.extend(note_on_old_tools(self.builder, verdict).await);
        notes
    }
}

/// Each workaround comes with the error that called for it.
fn notes_on_workarounds(removed: &[(Removed, Verdict)]) -> Vec<Note> {
    let (mut texts, mut imports, mut unused) =
        (Vec::new(), Vec::<usize>::new(), Vec::<usize>::new());
    for (removed, _) in removed {
        match removed {
            Removed::Fences => texts.push(message!(note_fence)),
            Removed::Duplicates(name) => texts.push(message!(note_duplicate, name)),
            Removed::Supertypes(line) => texts.push(message!(note_missing_supertype, line)),
            Removed::Imports { lines, .. } => imports.extend(lines),
            Removed::Unused(lines) => unused.extend(lines),
        }
    }
    if !imports.is_empty() {
        texts.push(message!(note_missing_import, lines = line_list(imports)));
    }
    if let Some((_, verdict)) = removed
        .iter()
        .find(|(removed, _)| matches!(removed, Removed::Unused(_)))
    {
        texts.push(sentences([
            how_it_failed(verdict),
            message!(note_code_left_out, lines = line_list(unused)),
        ]));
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
        } => message!(
            file_fails_on_a_line,
            line,
            error = message.lines().next().unwrap_or("")
        ),
        Verdict::CompileError { .. } => message!(file_does_not_compile),
        Verdict::TimeLimit(_) => message!(file_does_not_finish_loading),
        _ => message!(file_fails_to_load),
    }
}

/// Such as `lines 3 and 8`.
fn line_list(mut lines: Vec<usize>) -> String {
    lines.sort_unstable();
    lines.dedup();
    message!(
        these_lines,
        count = lines.len(),
        lines = text::list(&lines, id::list_and)
    )
}
