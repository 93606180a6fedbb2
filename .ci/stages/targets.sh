. .ci/rust-1.88.sh
from_debian qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross

solutions=(-p prefix-table)
for crate in crates/*-[0-9]*; do solutions+=(-p "$(basename "$crate")"); done
cargo test --locked --quiet "${solutions[@]}"

export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -L /usr/aarch64-linux-gnu"
cargo test --locked --quiet --tests --target $arm "${solutions[@]}"
cargo test --locked --quiet --release --target $arm -p strstr-28 --lib -- --ignored
