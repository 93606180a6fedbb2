browser
from_conda_forge site mdbook=0.5.2 actionlint=1.7.12
export PATH="$PWD/.ci/tools/site/bin:$PATH"

actionlint .github/workflows/*.yml
# The command, as the stage `test` has built it.
(optimised && cargo test --no-run --quiet)
(
    . .ci/rust-1.88.sh
    cargo clippy --locked -p kmp-player --target $wasm -- -D warnings
    cargo test --locked --quiet -p xtask
    cargo xtask site
)
node --test --test-reporter=spec crates/tools/xtask/tests/site.cjs
