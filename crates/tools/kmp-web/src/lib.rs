//! The site's practice page, and the judge's host in it.
#![allow(missing_docs, dead_code)]

mod input;
mod job;
mod piece;
mod report;
