# Sourced by the stages that need it: LeetCode's Rust, with the standard library for wasm32. It comes
# from conda-forge, or else from rustup.
version=1.88.0
wasm=wasm32-unknown-unknown
if type -P micromamba >/dev/null; then
    prefix="$PWD/.ci/tools/rust-1.88"
    [ -x "$prefix/bin/cargo" ] || micromamba create -y -q -p "$prefix" -c conda-forge rust=$version rust-std-$wasm
    export PATH="$prefix/bin:$PATH"
else
    rustup toolchain install $version --profile minimal --target $wasm
    export RUSTUP_TOOLCHAIN=$version
fi
export CARGO_TARGET_DIR=target/rust-1.88
rustc --version | grep -F $version
