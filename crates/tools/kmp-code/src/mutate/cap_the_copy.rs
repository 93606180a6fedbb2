//! The Z function's usual mistake: `z[i] = z[i - left]`, though the window ends at `right`.

use kmp_messages::id;

use super::mutation::{Mutation, Priority};
use super::target::Target;
use crate::syntax::{Kind, Node, Part};

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let writes = target.all(Kind::Assignment);
    writes.filter_map(|write| capped(target, write)).collect()
}

fn capped(target: &Target, write: Node) -> Option<Mutation> {
    let [(entry, Some(copied))] = write.assignments()[..] else {
        return None;
    };
    let ((table, index), (source, mirror)) = (entry.element_access()?, copied.element_access()?);
    let test = write.enclosing(Kind::If)?;
    let window = test.part(Part::Condition)?.unwrapped();
    let (one, other) = window.operands().filter(|_| window.is_comparison())?;
    let right = if one.text() == index.text() {
        other
    } else {
        one
    };
    let is_the_window = window.mentions(index.text()) && right.is_name();
    if table.text() != source.text() || mirror.operator() != "-" || !is_the_window {
        return None;
    }
    // If the copy is made when `i` equals `right`, that is the window's last index.
    let last = if window.operator().ends_with('=') == test.part(Part::Body)?.contains(write) {
        " + 1"
    } else {
        ""
    };
    let room = format!("{} - {}{last}", right.text(), index.text());
    let least = target
        .templates
        .minimum
        .replace("$1", &room)
        .replace("$2", copied.text());
    Some(Mutation::replacing(
        Priority::VeryCommon,
        id::bug_past_the_window,
        copied,
        least,
    ))
}
