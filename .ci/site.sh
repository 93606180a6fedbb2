# Sourced by the stages that need the site, and the command to compare it with. Each is built once.
(optimised && cargo test --no-run --quiet)
(
    . .ci/rust-cross.sh
    programs node:nodejs npm pip3:python3-pip
    from_conda_forge mdbook mdbook=0.5.2
    PATH="$PWD/.ci/tools/mdbook/bin:$PATH" cargo xtask site
)
