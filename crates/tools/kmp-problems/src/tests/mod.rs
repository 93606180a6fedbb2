//! What must hold for every problem.

mod catalogue;
mod names;
mod traces;
mod whys;
