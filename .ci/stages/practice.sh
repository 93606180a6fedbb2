# Fills in the practice files of a copy, and breaks its solutions, as a learner would.
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cp -r Cargo.toml Cargo.lock crates "$scratch"
export CARGO_TARGET_DIR="$scratch/target"
original=$PWD
cd "$scratch"

# The tests with these arguments must fail within a minute, and print the pattern.
fails_with() {
    local status=0
    timeout 60 cargo test --quiet "${@:2}" >log 2>&1 || status=$?
    [ $status = 101 ] && grep -qE "$1" log || { cat log; echo "expected a failure with: $1"; exit 1; }
}
# Writes the original file into the copy, changed by a sed script.
edit() {
    sed -E "$2" "$original/$1" >"$1"
    ! cmp -s "$original/$1" "$1" || { echo "nothing in $1 matches $2"; exit 1; }
}

for crate in crates/*-[0-9]*; do
    name=$(basename "$crate")
    practice=$crate/tests/practice.rs
    [ -f "$practice" ] || { echo "$name has no practice file"; exit 1; }
    cargo clippy --quiet -p "$name" --test practice -- -D warnings -A clippy::todo
    edit "$practice" "/^use /d; /^impl Solution/,/^}/d; s/^struct Solution;/use ${name//-/_}::Solution;/"
    cargo test --quiet -p "$name" --test practice
    edit "$practice" 's/todo!\(.*/Default::default()/'
    fails_with 'your solution on .* = .*: expected .*, got ' -p "$name" --test practice
done

for file in crates/strstr-28/src/kmp.rs crates/prefix-table/src/prefix.rs; do
    edit $file 's/(table\[(matched|border)) - 1\]/\1]/'
    fails_with 'FAILED: .* on haystack = .*: no answer after' -p strstr-28
    edit $file 's/while (matched|border) > 0/if \1 > 0/'
    fails_with 'kmp on haystack = "a+baa.*: expected -1, got [0-9]' -p strstr-28
    cp "$original/$file" $file
done
