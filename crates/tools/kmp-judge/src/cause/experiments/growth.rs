//! Where is the work of a slow solution? It counts each site at two sizes of each worst case.

use anyhow::Result;
use kmp_code::instrument::{Probe, Site};
use kmp_messages::id;
use kmp_problems::Case;

use crate::analyze::growth::steps::StepTest;
use crate::record::execution::Execution;
use crate::record::recorder::Recorder;
use crate::record::sample::Run;
use crate::run::test_suite::TestSuite;
use crate::verdict::Verdict;

/// Several times the square of the greater size. A run that needs more is counted as far as it got.
const STEPS_ALLOWED: usize = 120_000;

pub(crate) struct Workload<'a> {
    /// The superlinear site that does most, and its counts at the two sizes. If none is, it is the
    /// one library call that could hide such work. A loop has no first count if the run never got to a second.
    pub(crate) hottest: (Site<'a>, [usize; 2]),
    /// Those whose counts grow faster than the input, on any worst case.
    pub(crate) superlinear: Vec<Site<'a>>,
    /// Whether every worst case was run.
    pub(crate) is_whole: bool,
}

/// The run at the greater size in which the hottest site does most. `None` if all are linear.
pub(crate) async fn heaviest_run<'a>(
    suite: TestSuite<'_>,
    recorder: &Recorder<'a>,
) -> Result<Option<(Run<'a>, Workload<'a>)>> {
    let (problem, test) = (suite.problem, StepTest::new(suite));
    let inputs: Vec<_> = test
        .cases()
        .map(|input| input.allowing(STEPS_ALLOWED))
        .collect();
    let mut executions = recorder.record(&inputs, &[]).await?;
    let mut superlinear = Vec::new();
    for greater in (1..executions.len()).step_by(2) {
        for &site in &recorder.sites {
            let counts = [greater - 1, greater].map(|index| work(&executions[index], site));
            if counts[0] > 0 && test.is_superlinear(&counts) {
                superlinear.push((site, counts, greater));
            }
        }
    }
    // Copying or scanning a character costs far less than running a line.
    let is_own_code = |site: &Site| !matches!(site.probe, Probe::Slice | Probe::Library);
    let cost = |(site, counts, _): &&(Site, [usize; 2], _)| (is_own_code(site), counts[1]);
    let hottest = superlinear.iter().rev().max_by_key(cost).copied();
    let by_elimination = || {
        let site = only_library_call(recorder).filter(|_| executions.len() == inputs.len())?;
        Some((site, [0, 0], 1))
    };
    // No linear solution uses up its steps at the lesser size, and then there is no second count.
    let at_the_lesser_size = || {
        let is_cut_short = |index: &usize| {
            executions[*index].events.len() >= STEPS_ALLOWED / 2 && !executions[*index].is_complete
        };
        let index = (0..executions.len()).step_by(2).find(is_cut_short)?;
        let counts = recorder
            .sites_of(Probe::Iteration)
            .map(|site| (site, work(&executions[index], site)));
        let (site, count) = counts.max_by_key(|&(_, count)| count)?;
        Some((site, [0, count], index))
    };
    let Some((site, counts, index)) = hottest.or_else(at_the_lesser_size).or_else(by_elimination)
    else {
        return Ok(None);
    };
    let workload = Workload {
        hottest: (site, counts),
        superlinear: superlinear.into_iter().map(|(site, ..)| site).collect(),
        is_whole: executions.len() == inputs.len(),
    };
    let input = Case::input_of(inputs[index].line, &problem.signature);
    let case = problem.case(&input, id::group_examples);
    let run = Run::new(
        problem,
        &case,
        &Verdict::Accepted,
        executions.swap_remove(index),
    );
    Ok(Some((run, workload)))
}

/// The only one, in a solution whose own code is plainly linear: no loop in another, and no helper.
fn only_library_call<'a>(recorder: &Recorder<'a>) -> Option<Site<'a>> {
    let mut loops = recorder.sites_of(Probe::Iteration);
    let is_plain = recorder.sites_of(Probe::Enter).count() == 1
        && recorder
            .sites_of(Probe::Slice)
            .all(|site| !site.node.is_in_a_loop())
        && loops.all(|site| !site.node.is_in_a_loop());
    match Vec::from_iter(recorder.sites_of(Probe::Library))[..] {
        [only] if is_plain => Some(only),
        _ => None,
    }
}

/// How often a site was reached, or for a slice or a library call how many elements it had.
fn work(execution: &Execution, site: Site) -> usize {
    let own = execution.events.iter().filter(|event| event.site == site);
    own.map(|event| event.datum().map_or(1, |slice| slice.length().unwrap_or(0)))
        .sum()
}
