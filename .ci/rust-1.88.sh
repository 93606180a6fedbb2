# Sourced by the stages that need it: LeetCode's Rust, with the standard library for wasm32 and for
# Arm. It comes from conda-forge, or else from rustup.
version=1.88.0
wasm=wasm32-unknown-unknown
arm=aarch64-unknown-linux-gnu
if type -P micromamba >/dev/null; then
    prefix="$PWD/.ci/tools/rust-1.88"
    [ -x "$prefix/bin/cargo" ] || micromamba create -y -q -p "$prefix" -c conda-forge rust=$version rust-std-{$wasm,$arm}
    export PATH="$prefix/bin:$PATH"
else
    rustup toolchain install $version --profile minimal --target $wasm,$arm
    export RUSTUP_TOOLCHAIN=$version
fi
export CARGO_TARGET_DIR=target/rust-1.88
rustc --version | grep -F $version
