# Builds and lints the judge for wasm32, and has it give verdicts in Chromium.
. .ci/rust-cross.sh
browser
cargo test --locked -p xtask --test judge_in_a_page -- --ignored
