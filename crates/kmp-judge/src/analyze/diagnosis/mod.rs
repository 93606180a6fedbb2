//! Puts a name to a failure: a known mistake, or a hash whose hit is not verified.

mod evidence;
mod hash;
mod known_mistakes;

use anyhow::Result;

pub use evidence::Evidence;
pub use hash::suspected_hashes;

pub struct Diagnosis {
    pub text: String,
    /// Whether the fault lies in the method, so that a small change could only hide it.
    pub is_in_the_method: bool,
}

pub fn diagnose(evidence: &Evidence) -> Result<Option<Diagnosis>> {
    if let Some(text) = hash::diagnose(evidence)? {
        return Ok(Some(Diagnosis {
            text,
            is_in_the_method: true,
        }));
    }
    let found = known_mistakes::diagnose(evidence.problem.known_mistakes(), evidence)?;
    Ok(known_mistakes::describe(&found).map(|text| Diagnosis {
        text,
        is_in_the_method: false,
    }))
}
