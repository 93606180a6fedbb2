//! Holds the pages to the code. `UPDATE_PAGES=1` rewrites what they copy from it.

mod copies;
mod drawing;
mod examples;
mod figures;
mod kmp_or_not;
mod links;
mod markdown;
mod problem_figures;
mod prose;
mod template;
mod twins;
