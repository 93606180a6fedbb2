# Sourced by the stages that need the site, and the command to compare it with. Each is built once a run.
(optimised && cargo test --no-run --quiet)
[ -e "$RUN_FOLDER/site-is-built" ] || (
    . .ci/rust-cross.sh
    programs node:nodejs npm pip3:python3-pip
    cargo xtask site
    touch "$RUN_FOLDER/site-is-built"
)
