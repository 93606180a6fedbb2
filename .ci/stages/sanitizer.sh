# Runs tuned's tests under AddressSanitizer. The flag is unstable, but its runtime ships with stable Rust.
RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zsanitizer=address -Copt-level=1" CARGO_TARGET_DIR=target/sanitizer \
    cargo test --locked --quiet --target "$(rustc --print host-tuple)" -p strstr-28 --lib -- --include-ignored
