//! `tuned`, as a whole and part by part.

mod inputs;
mod oracle;
mod parts;
mod work;
