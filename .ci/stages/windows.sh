# Builds the command for Windows, and runs under Wine the tests that are about Windows, and the release.
. .ci/rust-cross.sh
. .ci/debian-13.sh
from_debian_13 wine wine64
from_debian gcc-mingw-w64-x86-64-win32
python_with_venv
from_conda_forge windows-python --platform win-64 python=3.12
# This MinGW is too old for C++20, so it is tried on C.
from_conda_forge windows-tools --platform win-64 m2w64-gcc=5.3.0 nodejs=22.22.2 openjdk=24.0.2
windows=x86_64-pc-windows-gnu

# conda-forge has no standard library for this target, so it is built, and these two files by hand.
export RUSTC_BOOTSTRAP=1
rustlib="$(rustc --print sysroot)/lib/rustlib"
mkdir -p "$rustlib/$windows/lib"
for name in rsbegin rsend; do
    rustc --target $windows --emit=obj -o "$rustlib/$windows/lib/$name.o" "$rustlib/src/rust/library/rtstartup/$name.rs"
done

export CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine WINEDEBUG=-all LC_ALL=C.UTF-8 XDG_RUNTIME_DIR=/tmp
tools="Z:$PWD/.ci/tools/windows"
export WINEPATH="$tools-python;$tools-tools;$tools-tools/Library/mingw-w64/bin;$tools-tools/Library/lib/jvm/bin"
wine winecfg -v win10
cargo test --locked -Zbuild-std --target $windows -p kmp-cli --bin kmp --test cli -- \
    --include-ignored windows:: record_file::

# The setting must not apply to building xtask itself.
cargo build --quiet --package xtask
CARGO_UNSTABLE_BUILD_STD=std,panic_abort "$CARGO_TARGET_DIR/debug/xtask" dist $windows
python3 -m zipfile -e target/dist/kmp-*-$windows.zip "$RUN_FOLDER"
KMP="wine $(echo "$RUN_FOLDER"/kmp-*/kmp.exe)" .ci/try-the-command.sh py java
