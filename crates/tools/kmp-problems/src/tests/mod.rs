//! What must hold for every problem.

mod catalogue;
mod families;
mod names;
mod quizzes;
mod traces;
mod whys;
