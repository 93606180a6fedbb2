# The practice page, in three engines. One file runs at a time, since some tests meet time limits.
browser
programs python3 ps:procps chromedriver:chromium-driver firefox-esr WebKitWebDriver:webkit2gtk-driver xvfb-run:xvfb xauth
from_conda_forge geckodriver geckodriver=0.37.1
export PATH="$PWD/.ci/tools/geckodriver/bin:$PATH"
. .ci/site.sh

cd crates/tools/kmp-web/tests
run=(node --test --test-reporter=spec --test-concurrency=1)
"${run[@]}" script.cjs
echo "In chromium"
BROWSER=chromium "${run[@]}" verdicts.cjs page.cjs drafts.cjs
echo "In firefox"
BROWSER=firefox "${run[@]}" page.cjs drafts.cjs
# The judge's logic is the same in every engine. Limits and errors are each engine's own.
BROWSER=firefox "${run[@]}" --test-name-pattern='a verdict and a hint|a crash|endless recursion|deep recursion|an endless loop' verdicts.cjs
echo "In webkit"
BROWSER=webkit xvfb-run -a "${run[@]}" --test-name-pattern='a verdict and a hint|a crash' verdicts.cjs
