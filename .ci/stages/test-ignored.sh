cargo test --tests -- --ignored
