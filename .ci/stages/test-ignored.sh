cargo test --no-fail-fast --tests -- --ignored
