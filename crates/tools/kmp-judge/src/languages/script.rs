//! A program in a language that needs no compiler, ready for whichever host can interpret it.

use crate::remarks::Remarks;
use crate::sources::Sources;

#[derive(Default)]
pub struct Script {
    /// Each file's name and text: the solutions, the driver, and any probes.
    pub files: Vec<(String, String)>,
    /// The driver's, before those of a request.
    pub arguments: Vec<String>,
    pub remarks: Remarks,
}

impl Script {
    pub(super) fn add_own(&mut self, sources: &Sources, name: &str, text: &str) {
        self.files.push((sources.own(name), sources.own(text)));
    }
}
