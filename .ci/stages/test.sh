optimised
cargo test
