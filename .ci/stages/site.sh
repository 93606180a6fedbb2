tools="$PWD/.ci/tools/site"
export PATH="$tools/bin:$PATH"
if ! type -P mdbook >/dev/null || ! type -P actionlint >/dev/null; then
    type -P micromamba >/dev/null || { echo "install mdbook and actionlint, or micromamba" >&2; exit 2; }
    micromamba create -y -q -p "$tools" -c conda-forge mdbook=0.5.2 actionlint
fi

actionlint .github/workflows/*.yml
cargo build --bin kmp
(
    . .ci/rust-1.88.sh
    cargo clippy --locked -p kmp-player --target $wasm -- -D warnings
    cargo test --locked --quiet -p xtask
    cargo xtask site
)
node --test --test-reporter=spec crates/xtask/tests/site.cjs
