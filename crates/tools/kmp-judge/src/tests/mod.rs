//! Tests that need no process and no clock. `scripted` is the host that takes the machine's place.

mod batches;
mod causes;
mod compiling;
mod diagnoses;
mod fixtures;
mod growth;
mod limits;
mod minimizing;
mod mutations;
mod own_cases;
mod quickjs;
mod repairs;
mod replies;
mod reports;
mod runtimes;
mod scripted;
mod syntax;
