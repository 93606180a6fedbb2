echo "Checking that a problem's tests build none of the command's dependencies"
for crate in crates/*-[0-9]*; do
    tree=$(cargo tree -p "$(basename "$crate")" --prefix none)
    if grep -E '^(clap|criterion|kmp-[a-z]+|proptest|serde) ' <<<"$tree"; then exit 1; fi
done

echo "Checking that kmp-problems has no process or parser crate under it"
tree=$(cargo tree -p kmp-problems --edges normal --target all --prefix none)
if grep -E '^(kmp-code|kmp-judge|rustix|sysinfo|tempfile|tree-sitter|which)' <<<"$tree"; then exit 1; fi

echo "Checking that the judge leaves processes, threads, files and the clock to its host"
tree=$(cargo tree -p kmp-judge --all-features --edges normal,no-proc-macro --target all --prefix none)
if grep -E '^(dirs|kmp-native|rustix|sysinfo|tempfile|which) ' <<<"$tree"; then exit 1; fi
if grep -rnE --include='*.rs' '\b(fs|thread|env|process)::|\b(Instant|SystemTime)\b' crates/tools/kmp-{judge,code}/src; then exit 1; fi

echo "Checking that tuned's SIMD module has the only unsafe code that cargo builds"
[ "$(grep -rlE --include='*.rs' '(allow|expect)\(unsafe_code' crates)" = crates/strstr-28/src/tuned/simd.rs ]

# Builds each crate from its own package, with no checkout around it.
# The folder is new each time, or cargo would reuse an earlier package of the same version.
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cargo package --workspace --exclude xtask --exclude kmp-web --allow-dirty --target-dir "$scratch"
