# Checks that the command compiles for an Arm Mac. It is neither linked nor run.
. .ci/rust-cross.sh
# The grammars' C needs macOS's headers, which Zig carries.
from_conda_forge zig zig=0.15.2
headers=.ci/tools/zig/lib/zig/libc/include/any-macos-any

CC_aarch64_apple_darwin=clang AR_aarch64_apple_darwin=ar \
    CFLAGS_aarch64_apple_darwin="-nostdlibinc -isystem $PWD/$headers" \
    cargo clippy --locked --target $mac -p kmp-cli -- -D warnings
