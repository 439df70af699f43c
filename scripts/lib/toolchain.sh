# shellcheck shell=bash
# Finds or installs what the build needs. Sourced by the commands in scripts/.
#
# Every step works in a scratch folder and is moved into the cache only when
# whole, so an interrupted set-up simply repeats that step on the next run.

readonly WASM_TARGET=wasm32-unknown-unknown
readonly WASM_BINDGEN_VERSION=0.2.129 # must equal the crate's version in Cargo.toml
readonly TRUNK_VERSION=0.21.14
readonly OLDEST_NODE=20.9 # what ESLint asks for; Playwright asks for 20
readonly DEBIAN_RUST=(rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy rustfmt-web lld-22)

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${BOUNDED_HUFFMAN_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/bounded-huffman}
readonly ROOT CACHE

# Raise the last number of a folder when its tool is built in another way, so that a cached one is not used.
readonly WASM_BINDGEN_HOME=$CACHE/wasm-bindgen-cli-$WASM_BINDGEN_VERSION-2
readonly TRUNK_HOME=$CACHE/trunk-$TRUNK_VERSION-2

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# together FUNCTION...
# Runs functions side by side, each in a subshell, and fails if one does. It uses a pipeline, because background jobs
# would ignore Ctrl-C.
together() (
  set -o pipefail
  if (($# == 1)); then "$1"; else "$1" >&2 | together "${@:2}"; fi
)

# install_packages WHAT DURATION PACKAGE...
# Only root installs by itself: on a user's machine these may replace packages they rely on.
install_packages() {
  local what=$1 duration=$2
  shift 2
  if [[ $(id -u) != 0 ]] || ! have apt-get; then
    die "$what is missing. On Debian, install it with: sudo apt-get install --no-install-recommends $*"
  fi
  say "Installing $what from Debian's packages (about $duration)"
  dpkg --configure -a # finishes an interrupted installation
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

rust_has_wasm_target() {
  have rustc && [[ -d $(rustc --print target-libdir --target "$WASM_TARGET" 2>/dev/null) ]]
}

debian_rust_is_installed() {
  have dpkg-query &&
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "${DEBIAN_RUST[@]}" 2>/dev/null | grep -cx installed) == "${#DEBIAN_RUST[@]}" ]]
}

build_wasm_std() {
  local sysroot=$1 crate=$CACHE/scratch/empty
  local lib=$CACHE/scratch/sysroot/lib/rustlib/$WASM_TARGET/lib
  say "Building Rust's standard library for wasm (about 1 minute, once)"
  rm -rf "$CACHE/scratch"
  mkdir -p "$crate/src" "$lib"
  touch "$crate/src/lib.rs"
  printf '%s\n' '[package]' 'name = "empty"' 'edition = "2021"' '[workspace]' \
    '[profile.release]' 'panic = "abort"' >"$crate/Cargo.toml"
  (cd "$crate" && RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Cembed-bitcode=yes -Zforce-unstable-if-unmarked' \
    cargo build --quiet --release --target "$WASM_TARGET" --target-dir target -Zbuild-std=std,panic_abort)
  cp "$crate/target/$WASM_TARGET"/release/deps/*.{rlib,rmeta} "$lib"
  rm "$lib"/libempty-*
  mv "$CACHE/scratch/sysroot" "$sysroot"
  rm -rf "$CACHE/scratch"
}

# Debian's compiler ships the source of std, from which the wasm target can be built.
use_debian_rust() {
  debian_rust_is_installed || install_packages \
    "Rust with a wasm target (rustup's users run: rustup target add $WASM_TARGET)" "1 minute" "${DEBIAN_RUST[@]}"
  local tool sysroot
  mkdir -p "$CACHE/debian-rust"
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    [[ -e $CACHE/debian-rust/$tool ]] || ln -sf "/usr/bin/$tool" "$CACHE/debian-rust/$tool"
  done
  export USERS_PATH=${USERS_PATH:-$PATH} # for trying the crate with the Rust that its user has
  export PATH=$CACHE/debian-rust:$PATH
  sysroot=$CACHE/sysroot-$(rustc -V | cksum | cut -d' ' -f1)
  [[ -d $sysroot ]] || build_wasm_std "$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=--sysroot=$sysroot
}

ensure_rust() {
  have cc || install_packages "a C linker" "1 minute" build-essential
  rust_has_wasm_target && return
  if have rustup && [[ ! -d $CACHE/debian-rust ]]; then
    say "Adding the wasm target with rustup (a few seconds)"
    rustup target add "$WASM_TARGET" 2>/dev/null && rust_has_wasm_target && return
    say "rustup could not add it; using Debian's Rust instead"
  fi
  use_debian_rust
}

# ensure_cargo_tool COMMAND CRATE VERSION FOLDER [CARGO-INSTALL-OPTION...]
# Optimising a tool, or giving it debug information, would take longer than it ever saves.
ensure_cargo_tool() {
  local command=$1 crate=$2 version=$3 home=$4
  shift 4
  [[ -d $home ]] && return
  have "$command" && [[ $("$command" --version) == *" $version"* ]] && return
  say "Building $crate $version (a few minutes, once)"
  cargo install --quiet --locked --root "$home.scratch" --target-dir "$home.scratch/target" --bin "$command" \
    --debug --config profile.dev.debug=false --config profile.dev.debug-assertions=false "$crate@$version" "$@"
  rm -rf "$home.scratch/target"
  mv "$home.scratch" "$home"
}

ensure_wasm_bindgen() {
  # These crates read and write the whole wasm file after every edit, so they are worth optimising.
  local crate optimised=()
  for crate in walrus wasmparser wasm-encoder wasm-bindgen-cli-support rustc-demangle; do
    optimised+=(--config "profile.dev.package.$crate.opt-level=1")
  done
  ensure_cargo_tool wasm-bindgen wasm-bindgen-cli "$WASM_BINDGEN_VERSION" "$WASM_BINDGEN_HOME" \
    --no-default-features "${optimised[@]}"
}

ensure_trunk() {
  # Trunk's lock file pins libdeflate 1.23, whose AVX-512 code has an attribute that GCC 16 rejects.
  # These switches of libdeflate leave that code out. Trunk needs the library only to shrink PNG files.
  local without=-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT
  CFLAGS="${CFLAGS:-} ${without}_AVX512VNNI ${without}_VPCLMULQDQ" \
    ensure_cargo_tool trunk trunk "$TRUNK_VERSION" "$TRUNK_HOME" --no-default-features --features rustls
}

check_node() {
  local version major minor
  local remedy="Install Node.js $OLDEST_NODE or later, with npm, from https://nodejs.org/en/download (with nvm: nvm install --lts). Debian 12's own package is too old."
  have node || die "Node.js is missing. $remedy"
  version=$(node --version)
  IFS=. read -r major minor _ <<<"${version#v}"
  ((major > ${OLDEST_NODE%.*} || (major == ${OLDEST_NODE%.*} && minor >= ${OLDEST_NODE#*.}))) ||
    die "Node.js $version is too old. $remedy"
  have npm || die "npm is missing. $remedy"
}

ensure_node_modules() {
  local stamp=$ROOT/node_modules/.installed-lock
  if ! cmp -s "$ROOT/package-lock.json" "$stamp"; then
    say "Installing the font, wasm-opt and the test tools from npm (a few seconds)"
    (cd "$ROOT" && npm ci --no-audit --no-fund --loglevel=error)
    cp "$ROOT/package-lock.json" "$stamp"
  fi
  export PATH=$ROOT/node_modules/.bin:$PATH
}

# ensure_build_tools_and FUNCTION
# The function runs while Trunk and wasm-bindgen are being built, and so can use only Rust and Node.js.
ensure_build_tools_and() {
  mkdir -p "$CACHE"
  check_node
  ensure_node_modules
  ensure_rust
  together ensure_wasm_bindgen ensure_trunk "$1"
  export PATH=$WASM_BINDGEN_HOME/bin:$TRUNK_HOME/bin:$PATH
}

ensure_build_tools() { ensure_build_tools_and true; }

ensure_browser() {
  [[ -n ${CHROMIUM:-} ]] || have chromium || have chromium-browser || have google-chrome ||
    install_packages "Chromium (or name yours in CHROMIUM)" "1 minute" chromium fonts-dejavu-core
}

ensure_test_tools() {
  ensure_browser
  have shellcheck || install_packages ShellCheck "10 seconds" shellcheck
  have git || install_packages Git "20 seconds" git
  have python3 || install_packages "Python 3" "20 seconds" python3
}

# Only CI asks for this. Without it, the tests that compile the LaTeX exports are skipped.
ensure_latex() {
  have pdflatex && kpsewhich tikz.sty beamer.cls >/dev/null && return
  install_packages "LaTeX with TikZ and Beamer" "1 minute" texlive-latex-base texlive-latex-recommended texlive-pictures
}

# Only CI asks for these. Without them, the tour of the views is made in Chromium alone.
ensure_other_browsers() {
  have firefox-esr && have WebKitWebDriver && have Xvfb && return
  install_packages "Firefox and WebKit" "2 minutes" firefox-esr webkit2gtk-driver xvfb
}
