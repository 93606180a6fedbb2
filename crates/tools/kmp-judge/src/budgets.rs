//! How much time and memory a solution gets, for its verdict and in each later experiment.

use std::time::Duration;

/// For one case, unless the user says otherwise. It is text, since the flag parses and shows it.
pub const DEFAULT_TIME_LIMIT_SECONDS: &str = "2";
pub const MEMORY_LIMIT_MIB: u64 = 512;
pub const MAX_SOURCE_MIB: u64 = 1;
/// All the cases together get this many times the limit for one, and never less than the minimum.
pub(crate) const TOTAL_MULTIPLIER: u32 = 15;
pub(crate) const MIN_TOTAL: Duration = Duration::from_secs(30);
/// For starting a runtime and loading the file, which is not the solution's time.
pub(crate) const LOAD: Duration = Duration::from_secs(10);

/// A reply's own clock decides. This is only how much longer the judge waits for it.
pub(crate) const GRACE: Duration = Duration::from_millis(100);
/// And this, for the driver to read the input and write the answer.
pub(crate) const GRACE_PER_BYTE: Duration = Duration::from_nanos(300);
/// A virtual machine can take 4 ms to fault in a MiB, and so the whole time limit to reach the memory
/// limit. This is four times that.
pub(crate) const WAIT_PER_MIB: Duration = Duration::from_millis(16);

/// No short case takes this long, unless it never ends.
pub(crate) const SHORT_CASE: Duration = Duration::from_millis(100);
/// For a short case whose failure is told as a fact, and so must not be a pause to collect garbage.
pub(crate) const PATIENT_SHORT_CASE: Duration = Duration::from_millis(500);
/// For all the cases of an experiment: sampling failures, minimizing, timing, or trying empty input.
pub(crate) const EXPERIMENT: Duration = Duration::from_secs(4);
/// For all the cases on which a solution is compared with one known mistake.
pub(crate) const COMPARISON: Duration = Duration::from_secs(20);

/// A silence this long is a mutant that is stuck where no step is counted.
pub(crate) const STUCK: Duration = Duration::from_millis(400);
pub(crate) const STUCK_PER_BYTE: Duration = Duration::from_micros(2);
/// For the search for a repair. Only a machine some ten times slower than usual should meet it.
pub(crate) const SEARCH: Duration = Duration::from_secs(300);
