# shellcheck shell=bash
# Builds the static site. Source this after toolchain.sh, and call ensure_build_tools first.

# Writes dist/, whole or not at all.
build_site() (
  set -euo pipefail
  cd "$ROOT"
  say "Building the site (about 5 minutes the first time)"
  cargo fetch --locked --quiet
  trunk build --release --locked --log error
)
