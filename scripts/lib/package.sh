# shellcheck shell=bash
# Builds the npm package. Source this after toolchain.sh, and call ensure_build_tools first.

# Writes pkg/, whole or not at all.
build_package() (
  set -euo pipefail
  cd "$ROOT"
  local target=${CARGO_TARGET_DIR:-$ROOT/target} version
  local stage=$target/pkg-stage
  say "Building the npm package"
  cargo rustc --quiet --locked -p bounded-huffman --lib --crate-type cdylib --features js --profile npm --target "$WASM_TARGET"
  rm -rf "$stage"
  wasm-bindgen --target web --no-typescript --omit-default-module-path \
    --out-dir "$stage" "$target/$WASM_TARGET/npm/bounded_huffman.wasm"
  wasm-opt -O3 --enable-bulk-memory --enable-nontrapping-float-to-int \
    "$stage/bounded_huffman_bg.wasm" -o "$stage/bounded_huffman_bg.wasm"
  # init() falls back on this copy where a bundler has left the wasm file behind.
  printf 'export default "%s";\n' "$(base64 <"$stage/bounded_huffman_bg.wasm" | tr -d '\n')" >"$stage/wasm_base64.js"
  mv "$stage/bounded_huffman.js" "$stage/bindings.js"
  cp src/js/package/* LICENSE-* "$stage"
  version=$(cargo pkgid -p bounded-huffman)
  (cd "$stage" && npm pkg set "version=${version##*[#@]}")
  rm -rf pkg
  mv "$stage" pkg
)
