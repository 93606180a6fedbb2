every_language
browser
programs tmux kill:procps
from_debian libc++-dev libc++abi-dev libclang-rt-dev

optimised
cargo test --no-fail-fast --tests -- --ignored
