//! What is known of a solution that has failed.

use kmp_code::SourceFile;
use kmp_problems::Case;

use crate::host::Program;
use crate::run::test_suite::TestSuite;
use crate::verdict::Verdict;

pub(crate) struct Symptoms<'a> {
    pub suite: TestSuite<'a>,
    pub file: &'a SourceFile,
    /// For further experiments.
    pub program: &'a dyn Program,
    /// It passed the cases before this one, and then got `first_verdict`.
    pub first_failed: usize,
    pub first_verdict: &'a Verdict,
    /// The same failure made smaller, which is what the user sees.
    pub shown_case: &'a Case,
    pub shown_verdict: &'a Verdict,
}
