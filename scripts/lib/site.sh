# shellcheck shell=bash
# Builds the static site. Source this after toolchain.sh, and call ensure_build_tools first.

# Inlining a function that keeps values on the stack makes its caller's frame large. Large frames have long
# offsets that are all different, and those compress badly. Cargo's profiles cannot hold this flag.
use_site_flags() {
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="${CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS:-} -Cllvm-args=-inline-max-stacksize=16"
}

# Writes dist/, whole or not at all.
build_site() (
  set -euo pipefail
  cd "$ROOT"
  say "Building the site (about 5 minutes the first time)"
  cargo fetch --locked --quiet
  use_site_flags
  trunk build --release --locked --log error
)
