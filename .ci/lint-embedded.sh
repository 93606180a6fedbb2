#!/usr/bin/env bash
# Lints the code that cargo does not compile: the judge's drivers, the page's script, and samples.
set -euo pipefail
drivers=crates/kmp-cli/src/judge/languages/drivers
samples=crates/kmp-cli/tests/solutions
player=crates/kmp-cli/src/trace/view/player.js
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

rustfmt --edition 2024 --check $drivers/driver.rs docs/examples/attempt.rs
lint_rust() { clippy-driver --edition 2024 --crate-type lib --emit metadata --out-dir "$scratch" -D warnings "$@"; }
# The macros are for the solution, which is not here.
lint_rust -A unused_macros $drivers/driver.rs
{ echo 'pub struct Solution;'; cat docs/examples/attempt.rs; } | lint_rust -

.ci/venv/bin/ruff check --no-cache --target-version py38 --line-length 100 --select E,F,W,B,UP $drivers $samples
.ci/venv/bin/mypy --strict --cache-dir "$scratch" $drivers/driver.py

g++ -std=c++2b -Wall -Wextra -Werror -fsyntax-only -I $drivers -I $samples -x c++ - <<'CPP'
#include "driver.hpp"
#include "kmp.cpp"
int main(int, char** arguments) {
    kmp_judge::serve<Solution>(arguments, [](Solution& s, string* in) { return s.strStr(in[0], in[1]); });
}
CPP

javac -Xlint:all -Werror -d "$scratch" $drivers/KmpJudge.java $samples/Solution.java

eslint --config .ci/eslint.config.cjs $player crates/kmp-cli/tests/browser.cjs .ci/eslint.config.cjs
tsc --noEmit --allowJs --checkJs --strict --target es2023 --lib es2023,dom,dom.iterable --moduleDetection force $player
