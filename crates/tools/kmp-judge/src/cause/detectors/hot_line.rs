//! The line whose work grows faster than the input.

use kmp_code::instrument::{Probe, Site, character_comparisons};
use kmp_code::{Kind, Node, Part};
use kmp_messages::{message, sentences};
use kmp_values::compact;

use crate::analyze::growth::SIZE_RATIO;
use crate::cause::evidence::Evidence;
use crate::cause::experiments::growth::Workload;
use crate::cause::finding::Blame;
use crate::record::recorder::Recorder;
use crate::record::sample::Run;

pub(super) fn detect<'a>(evidence: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    let (sample, workload) = (evidence.sample, evidence.workload.as_ref()?);
    let (site, [lesser, greater]) = workload.hottest;
    let times = (greater as f64 / lesser as f64).round();
    let name = Some(site.node.name()).filter(|name| !name.is_empty());
    let (name, ratio) = (name.unwrap_or(site.node.operator()), SIZE_RATIO);
    let input = compact::input(&sample.problem.signature, &run.input);
    let line = match site.probe {
        Probe::Iteration => repeated_line(site.node),
        _ => site.node.line(),
    };
    let claim = match site.probe {
        Probe::Iteration if lesser == 0 => message!(cause_hot_at_once, line, greater, input),
        Probe::Slice => message!(cause_hot_slice, line, times, ratio, lesser, greater, input),
        Probe::Library if workload.superlinear.is_empty() => {
            message!(cause_hidden_cost, name, line)
        }
        Probe::Library => message!(
            cause_hot_library,
            name,
            line,
            times,
            ratio,
            lesser,
            greater,
            input
        ),
        Probe::Enter => message!(
            cause_hot_call,
            name,
            line,
            times,
            ratio,
            lesser,
            greater,
            input
        ),
        _ => message!(cause_hot_line, line, times, ratio, lesser, greater, input),
    };
    let is_cut_short = (!run.execution.is_complete).then(|| message!(count_was_cut_short));
    let is_elsewhere =
        compares_linearly(sample.recorder, workload).then(|| message!(comparisons_are_linear));
    let text = sentences(
        [Some(claim), is_cut_short, is_elsewhere]
            .into_iter()
            .flatten(),
    );
    Some(Blame {
        moment: run.execution.last_moment(),
        line,
        text,
    })
}

/// Whether it has loops that compare characters, and the extra work is in none of them.
fn compares_linearly(recorder: &Recorder, workload: &Workload) -> bool {
    let (hottest, _) = workload.hottest;
    // A loop may compare characters with no subscript, as over `zip`.
    let is_an_equality = |node: Node| matches!(node.operator(), "==" | "!=" | "===" | "!==");
    let may_compare =
        hottest.probe != Probe::Iteration || hottest.node.all(Kind::Binary).any(is_an_equality);
    let loops = recorder.sites_of(Probe::Iteration).map(|site| site.node);
    let searches: Vec<_> = loops
        .filter(|&node| !character_comparisons(node).is_empty())
        .collect();
    let is_linear = |&search: &Node| {
        let is_apart = |site: &Site| !search.contains(site.node) && !site.node.contains(search);
        workload.superlinear.iter().all(is_apart)
    };
    !may_compare && workload.is_whole && !searches.is_empty() && searches.iter().all(is_linear)
}

/// A `while` is known by its condition, and any other loop by what it does.
fn repeated_line(node: Node) -> usize {
    let first = node
        .part(Part::Body)
        .and_then(|body| body.statements().first().copied());
    first
        .filter(|_| !node.is(Kind::While))
        .unwrap_or(node)
        .line()
}
