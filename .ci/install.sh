# Sourced by .ci/run: installs what the ignored tests and the linters need, and puts it on the PATH.

as_root=()
[ "$(id -u)" = 0 ] || as_root=(sudo)
export PATH="$PATH:/usr/sbin"

# Installs packages from conda-forge into a folder of .ci/tools, unless the same are there.
from_conda_forge() {
    type -P micromamba >/dev/null || { echo "install micromamba, which fetches ${*:2}" >&2; exit 2; }
    local folder="$PWD/.ci/tools/$1"
    [ "$(cat "$folder/requested" 2>/dev/null)" != "${*:2}" ] || return 0
    rm -rf "$folder"
    micromamba create -y -q -p "$folder" -c conda-forge "${@:2}"
    echo "${*:2}" >"$folder/requested"
}
export -f from_conda_forge

missing=()
for pair in chromium:chromium tmux:tmux g++:g++ javac:default-jdk-headless node:nodejs npm:npm kill:procps \
    clang++:clang clang-format:clang-format clang-tidy:clang-tidy \
    php:php-cli phpcs:php-codesniffer qemu-aarch64:qemu-user aarch64-linux-gnu-gcc:gcc-aarch64-linux-gnu \
    x86_64-w64-mingw32-gcc:gcc-mingw-w64-x86-64-win32 debootstrap:debootstrap bwrap:bubblewrap; do
    type -P "${pair%%:*}" >/dev/null || missing+=("${pair##*:}")
done
[ -f /usr/aarch64-linux-gnu/lib/crt1.o ] || missing+=(libc6-dev-arm64-cross)
python3 -c 'import ensurepip' 2>/dev/null || missing+=(python3 python3-venv)
clang++ -stdlib=libc++ -fsanitize=address -x c++ -o /dev/null - <<<$'#include <string>\nint main() {}' 2>/dev/null ||
    missing+=(libc++-dev libc++abi-dev libclang-rt-dev)
if ((${#missing[@]})); then
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}"
fi

from_conda_forge dotnet dotnet-sdk
# LeetCode's version. Debian's is older.
from_conda_forge go go-nocgo=1.23
export PATH="$PWD/.ci/tools/dotnet/lib/dotnet:$PWD/.ci/tools/go/bin:$PATH"
. .ci/debian-13.sh

python3 -m venv .ci/venv
.ci/venv/bin/pip install --quiet --disable-pip-version-check -r .ci/requirements.txt
npm install --prefix .ci --silent --no-package-lock --no-audit --no-fund

export NODE_PATH="$PWD/.ci/node_modules"
export PATH="$NODE_PATH/.bin:$PATH"
