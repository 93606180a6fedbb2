//! The line whose work grows faster than the input.

use anyhow::Result;
use kmp_code::instrument::{Probe, Site, character_comparisons};
use kmp_code::{Kind, Node, Part};
use kmp_messages::{message, sentences, with_leading_gap};
use kmp_problems::Problem;
use kmp_values::compact;

use super::finding::{Cause, CauseKind};
use crate::analyze::growth::SIZE_RATIO;
use crate::analyze::growth::steps::StepTest;
use crate::protocol::Input;
use crate::record::execution::Execution;
use crate::record::recorder::Recorder;

/// Several times the square of the greater size. A run that needs more is counted as far as it got.
const STEPS_ALLOWED: usize = 120_000;

/// What one site did at the two sizes of one worst case.
struct Growth<'a> {
    site: Site<'a>,
    counts: [usize; 2],
    /// The index of the greater input among the step test's.
    case: usize,
    is_cut_short: bool,
}

pub(super) async fn find(problem: &Problem, recorder: &Recorder<'_>) -> Result<Option<Cause>> {
    let test = StepTest::new(problem);
    let cases = Vec::from_iter(test.cases().map(|case| Input {
        steps_allowed: STEPS_ALLOWED,
        ..case
    }));
    let executions = recorder.record(&cases, &[]).await?;
    let mut superlinear = Vec::new();
    for (pair, sizes) in executions.chunks_exact(2).enumerate() {
        for &site in &recorder.sites {
            let counts = [work(&sizes[0], site), work(&sizes[1], site)];
            if counts[0] > 0 && test.is_superlinear(&counts) {
                superlinear.push(Growth {
                    site,
                    counts,
                    case: 2 * pair + 1,
                    is_cut_short: !sizes[1].is_complete,
                });
            }
        }
    }
    // Copying a character costs far less than running a line.
    let Some(hottest) = superlinear
        .iter()
        .rev()
        .max_by_key(|growth| (growth.site.probe != Probe::Slice, growth.counts[1]))
    else {
        return Ok(None);
    };
    let input = kmp_problems::Case::input_of(cases[hottest.case].line, &problem.signature);
    let mut cause = hottest.cause(&compact::input(&problem.signature, &input));

    let compares = |site: &&Site| {
        site.probe == Probe::Iteration && !character_comparisons(site.node).is_empty()
    };
    let mut searches = recorder.sites.iter().filter(compares).peekable();
    let is_linear = |site: &Site| {
        superlinear.iter().all(|growth| {
            !site.node.contains(growth.site.node) && !growth.site.node.contains(site.node)
        })
    };
    // A loop may compare characters with no subscript, as over `zip`.
    let may_compare = hottest.site.probe != Probe::Iteration
        || hottest
            .site
            .node
            .all(Kind::Binary)
            .any(|node| matches!(node.operator(), "==" | "!=" | "===" | "!=="));
    if !may_compare
        && executions.len() == cases.len()
        && searches.peek().is_some()
        && searches.all(is_linear)
    {
        cause.text += &with_leading_gap(&message!(comparisons_are_linear));
    }
    Ok(Some(cause))
}

/// How often a site was reached, or for a slice how many elements it gave.
fn work(execution: &Execution, site: Site) -> usize {
    let own = execution.events.iter().filter(|event| event.site == site);
    own.map(|event| event.datum().map_or(1, |slice| slice.length().unwrap_or(0)))
        .sum()
}

impl Growth<'_> {
    fn cause(&self, input: &str) -> Cause {
        let (node, [lesser, greater]) = (self.site.node, self.counts);
        let (times, ratio) = ((greater as f64 / lesser as f64 + 0.25).floor(), SIZE_RATIO);
        let line = if self.site.probe == Probe::Iteration {
            repeated_line(node)
        } else {
            node.line()
        };
        let claim = match self.site.probe {
            Probe::Slice => message!(cause_hot_slice, line, times, ratio, lesser, greater, input),
            Probe::Enter => message!(
                cause_hot_call,
                name = node.name(),
                line,
                times,
                ratio,
                lesser,
                greater,
                input
            ),
            _ => message!(cause_hot_line, line, times, ratio, lesser, greater, input),
        };
        let text = sentences(
            [claim]
                .into_iter()
                .chain(self.is_cut_short.then(|| message!(count_was_cut_short))),
        );
        Cause {
            kind: CauseKind::HotLine,
            line,
            text,
        }
    }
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
