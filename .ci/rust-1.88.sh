# Sourced by the stages that need it: LeetCode's Rust, with the standard library for wasm32 and for Arm.
version=1.88.0
wasm=wasm32-unknown-unknown
arm=aarch64-unknown-linux-gnu
from_conda_forge rust-1.88 rust=$version rust-std-{$wasm,$arm}=$version
export PATH="$PWD/.ci/tools/rust-1.88/bin:$PATH" CARGO_TARGET_DIR=target/rust-1.88
rustc --version | grep -F $version
