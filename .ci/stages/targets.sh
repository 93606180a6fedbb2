. .ci/rust-1.88.sh

solutions=(-p prefix-table)
for crate in crates/*-[0-9]*; do solutions+=(-p "$(basename "$crate")"); done
cargo test --locked --quiet "${solutions[@]}"
