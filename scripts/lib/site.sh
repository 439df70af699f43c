# shellcheck shell=bash
# Builds the static site. Source this after toolchain.sh, and call ensure_build_tools first.

# Writes dist/, whole or not at all.
build_site() {
  say "Building the site (a few minutes)"
  trunk_build --release
}

# Writes the development build to the given folder.
build_development_site() {
  say "Building the site for development (a few minutes the first time)"
  trunk_build --dist "$1"
}

trunk_build() (
  set -euo pipefail
  cd "$ROOT"
  cargo fetch --locked --quiet
  trunk build --locked --log error "$@"
)
