//! Holds the pages to the code. `UPDATE_PAGES=1` rewrites what they copy from it.

mod copies;
mod drawing;
mod examples;
mod figures;
mod links;
mod markdown;
mod prose;
mod twins;
