//! Tests that need no process and no clock. `scripted` is the host that takes the machine's place.

mod fixtures;
mod limits;
mod replies;
mod scripted;
mod syntax;
