//! Tests that need no process and no clock.

mod syntax;
