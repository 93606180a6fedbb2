# Sourced by .ci/run: installs what the ignored tests and the linters need, and puts it on the PATH.

missing=()
for pair in chromium:chromium tmux:tmux g++:g++ javac:default-jdk-headless node:nodejs npm:npm kill:procps \
    clang++:clang clang-format:clang-format clang-tidy:clang-tidy go:golang-go \
    php:php-cli phpcs:php-codesniffer qemu-aarch64:qemu-user aarch64-linux-gnu-gcc:gcc-aarch64-linux-gnu; do
    type -P "${pair%%:*}" >/dev/null || missing+=("${pair##*:}")
done
[ -f /usr/aarch64-linux-gnu/lib/crt1.o ] || missing+=(libc6-dev-arm64-cross)
python3 -c 'import ensurepip' 2>/dev/null || missing+=(python3 python3-venv)
clang++ -stdlib=libc++ -fsanitize=address -x c++ -o /dev/null - <<<$'#include <string>\nint main() {}' 2>/dev/null ||
    missing+=(libc++-dev libc++abi-dev libclang-rt-dev)
if ((${#missing[@]})); then
    as_root=()
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}"
fi

if ! type -P dotnet >/dev/null; then
    type -P micromamba >/dev/null || { echo "install the .NET SDK, or micromamba" >&2; exit 2; }
    [ -x .ci/tools/dotnet/lib/dotnet/dotnet ] || micromamba create -y -q -p "$PWD/.ci/tools/dotnet" -c conda-forge dotnet-sdk
    export PATH="$PATH:$PWD/.ci/tools/dotnet/lib/dotnet"
fi

python3 -m venv .ci/venv
.ci/venv/bin/pip install --quiet --disable-pip-version-check -r .ci/requirements.txt
npm install --prefix .ci --silent --no-package-lock --no-audit --no-fund

export NODE_PATH="$PWD/.ci/node_modules"
export PATH="$NODE_PATH/.bin:$PATH"
