# Sourced by the stages that build the judge for another system. It needs a newer Rust than 1.88.
mac=aarch64-apple-darwin
programs clang
from_conda_forge cross rust=1.94.0 rust-src rust-std-{$mac,wasm32-unknown-unknown}=1.94.0
export PATH="$PWD/.ci/tools/cross/bin:$PATH" CARGO_TARGET_DIR=target/cross
