//! Puts a name to a failure: a known mistake, or a hash whose hit is not verified.

mod evidence;
mod hash;
mod known_mistakes;

use anyhow::Result;
pub(crate) use evidence::Evidence;
pub(crate) use hash::suspected_hashes;
use kmp_code::analysis::features::Features;

pub struct Diagnosis {
    pub text: String,
    /// Whether the fault lies in the method, so that a small change could only hide it.
    pub needs_another_algorithm: bool,
}

pub(crate) async fn diagnose(evidence: &Evidence<'_>) -> Result<Option<Diagnosis>> {
    if let Some(text) = hash::diagnose(evidence).await? {
        return Ok(Some(Diagnosis {
            text,
            needs_another_algorithm: true,
        }));
    }
    let features = Features::of(evidence.file);
    let mut known = evidence.suite.problem.known_mistakes();
    known.retain(|wrong| {
        wrong
            .features
            .iter()
            .all(|&feature| known_mistakes::shows(&features, feature))
    });
    let found = known_mistakes::that_behave_alike(known, evidence).await?;
    Ok(
        known_mistakes::describe(&found, &features).map(|text| Diagnosis {
            text,
            needs_another_algorithm: found.iter().all(|mistake| mistake.is_a_wrong_idea),
        }),
    )
}
