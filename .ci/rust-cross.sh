# Sourced by the stages that build the command for another system. The command needs a newer Rust than 1.88.
mac=aarch64-apple-darwin
from_conda_forge cross rust=1.94.0 rust-src rust-std-$mac
export PATH="$PWD/.ci/tools/cross/bin:$PATH" CARGO_TARGET_DIR=target/cross
