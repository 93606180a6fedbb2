# Builds the command and its tests for Windows, and runs under Wine those that are about Windows.
. .ci/rust-cross.sh
. .ci/debian-13.sh
from_debian_13 wine wine64
from_debian gcc-mingw-w64-x86-64-win32
from_conda_forge windows-python --platform win-64 python=3.12
windows=x86_64-pc-windows-gnu

# conda-forge has no standard library for this target, so it is built, and these two files by hand.
export RUSTC_BOOTSTRAP=1
rustlib="$(rustc --print sysroot)/lib/rustlib"
mkdir -p "$rustlib/$windows/lib"
for name in rsbegin rsend; do
    rustc --target $windows --emit=obj -o "$rustlib/$windows/lib/$name.o" "$rustlib/src/rust/library/rtstartup/$name.rs"
done

export CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine WINEDEBUG=-all LC_ALL=C.UTF-8 XDG_RUNTIME_DIR=/tmp
export WINEPATH="Z:$PWD/.ci/tools/windows-python"
wine winecfg -v win10
cargo test --locked -Zbuild-std --target $windows -p kmp-cli --test cli -- --include-ignored windows::
