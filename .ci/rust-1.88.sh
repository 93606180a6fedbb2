# Sourced by the stage that needs it: LeetCode's Rust, with the standard library for Arm.
version=1.88.0
arm=aarch64-unknown-linux-gnu
from_conda_forge rust-1.88 rust=$version rust-std-$arm=$version
export PATH="$PWD/.ci/tools/rust-1.88/bin:$PATH" CARGO_TARGET_DIR=target/rust-1.88
rustc --version | grep -F $version
