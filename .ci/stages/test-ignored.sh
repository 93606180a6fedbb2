every_language
browser
programs tmux kill:procps
from_debian libc++-dev libc++abi-dev libclang-rt-dev

optimised
# The stage `page` has the Rust that this one test needs.
cargo test --no-fail-fast --tests -- --ignored --skip gives_verdicts_through_pyodide
