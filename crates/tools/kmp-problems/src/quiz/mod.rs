//! What the quiz needs beyond a trace: new inputs that are worth asking, and the known mistakes.

mod inputs;
mod mistakes;

pub use inputs::{QUIZ_PROBLEM, new_pattern, new_search};
pub(crate) use mistakes::wrong_lengths;
