# LeetCode's Rust, with the standard library for wasm32: from conda-forge, or else from rustup.
version=1.88.0
target=wasm32-unknown-unknown
if type -P micromamba >/dev/null; then
    prefix="$PWD/.ci/rust-1.88"
    [ -x "$prefix/bin/cargo" ] || micromamba create -y -q -p "$prefix" -c conda-forge rust=$version rust-std-$target
    export PATH="$prefix/bin:$PATH"
else
    rustup toolchain install $version --profile minimal --target $target
    export RUSTUP_TOOLCHAIN=$version
fi
export CARGO_TARGET_DIR=target/rust-1.88
rustc --version | grep -F $version

solutions=(-p prefix-table)
for crate in crates/*-[0-9]*; do solutions+=(-p "$(basename "$crate")"); done
cargo test --locked --quiet "${solutions[@]}"
cargo build --locked --target $target -p kmp-problems
