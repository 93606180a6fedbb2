//! Runs a program on cases, within the limits. Start with `test_suite`.

pub(crate) mod batch;
pub(crate) mod limits;
pub(crate) mod shared;
pub(crate) mod supervisor;
pub(crate) mod test_suite;
