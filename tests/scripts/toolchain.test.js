// Runs the set-up among stand-ins for the tools. The PATH has nothing else, so nothing can be installed.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT, run, scratch } from "../support/outside.js";

const find = (name) => run(ROOT, "sh", "-c", `command -v ${name}`);

/** Runs Bash with these arguments, where `tools` gives the script of each command that exists. */
function bash(args, tools, env = {}) {
  const folder = scratch(Object.fromEntries(Object.entries(tools).map(([name, body]) => [name, `#!/bin/sh\n${body}\n`])));
  for (const name of Object.keys(tools)) chmodSync(join(folder, name), 0o755);
  for (const name of ["dirname", "id", "mkdir", "mv", "rm"]) symlinkSync(find(name), join(folder, name));
  mkdirSync(join(folder, "cache"));
  const options = { cwd: ROOT, encoding: "utf8", env: { ...env, PATH: folder, BOUNDED_HUFFMAN_CACHE: join(folder, "cache") } };
  return spawnSync(find("bash"), args, options);
}

const step = (commands, tools, env) => bash(["-euc", `source scripts/lib/toolchain.sh; ${commands}`], tools, env);
const node = (version) => ({ node: `echo ${version}`, npm: "" });

for (const [tools, message] of [
  [node("v18.20.4"), /Node\.js v18\.20\.4 is too old/],
  [node("v20.8.1"), /Node\.js v20\.8\.1 is too old/],
  [{}, /Node\.js is missing/],
  [{ node: "echo v22.1.0" }, /npm is missing/],
]) {
  test(`scripts/serve stops with a remedy: ${message.source.replaceAll("\\", "")}`, () => {
    const { status, stderr } = bash(["scripts/serve"], tools);
    assert.equal(status, 1);
    assert.match(stderr, message);
    assert.match(stderr, /nodejs\.org/);
    assert.doesNotMatch(stderr, /apt/);
  });
}

test("Node.js 20.9 and later are accepted", () => {
  for (const version of ["v20.9.0", "v20.20.2", "v24.0.0"]) assert.equal(step("check_node", node(version)).status, 0, version);
});

test("a missing Python is named, with its package", () => {
  const { status, stderr } = step("ensure_test_tools", { chromium: "", shellcheck: "", git: "" });
  assert.equal(status, 1);
  assert.match(stderr, /Python 3 is missing.* python3$/m);
});

test("LaTeX is asked for by CI alone", () => {
  assert.equal(step("ensure_test_tools", { chromium: "", shellcheck: "", git: "", python3: "" }).status, 0);
  assert.match(bash([".ci/run"], {}).stderr, /LaTeX with TikZ and Beamer is missing.* texlive-latex-base texlive-latex-recommended texlive-pictures$/m);
  assert.equal(step("ensure_latex", { pdflatex: "", kpsewhich: "" }).status, 0);
  assert.equal(step("ensure_latex", { pdflatex: "", kpsewhich: "exit 1" }).status, 1);
});

/** Stand-ins for all that a build needs, except the two tools that Cargo installs. This Cargo says how it is called. */
const BUILD_TOOLS = {
  ...node("v22.1.0"),
  cmp: "",
  cc: "",
  rustc: "echo /",
  cargo: `echo "cargo $* with $CFLAGS" >&2
    while [ $# -gt 0 ]; do [ "$1" = --root ] && mkdir -p "$2"; shift; done; true`,
};

test("Trunk alone is built without the code that GCC 16 rejects, and then found", () => {
  const { stdout, stderr } = step('ensure_build_tools; echo "then $CFLAGS"; echo "$PATH"', BUILD_TOOLS, { CFLAGS: "-g" });
  assert.match(stderr, / trunk@.* with -g -D\w+_AVX512VNNI -D\w+_VPCLMULQDQ$/m);
  assert.match(stderr, / wasm-bindgen-cli@.* with -g$/m);
  assert.match(stdout, /^then -g\n.*trunk-[\d.-]+\/bin:/);
});

test("a tool is built once, and one that fails to build stops the set-up and is not kept", () => {
  assert.equal(step("ensure_build_tools; ensure_build_tools", BUILD_TOOLS).stderr.match(/^cargo install/gm).length, 2);
  const failing = { ...BUILD_TOOLS, cargo: `${BUILD_TOOLS.cargo}; exit 1` };
  const { status, stdout } = step(`trap '[[ -d $WASM_BINDGEN_HOME || -d $TRUNK_HOME ]] || echo none' EXIT; ensure_build_tools`, failing);
  assert.equal(status, 1);
  assert.equal(stdout, "none\n");
});

test("steps that run together fail if any one of them does", () => {
  assert.equal(step("together true true true", {}).status, 0);
  for (const steps of ["broken true true", "true broken true", "true true broken"]) {
    const { status, stdout, stderr } = step(`broken() { false; echo went on; }; together ${steps}`, {});
    assert.equal(status, 1, steps);
    assert.doesNotMatch(stdout + stderr, /went on/, steps);
  }
});

/** What scripts/serve asks of Trunk, when it is given these options. */
function served(options, cargo = BUILD_TOOLS.cargo) {
  const trunk = 'echo "trunk 0.21.14 $*, offline copy: $BOUNDED_HUFFMAN_OFFLINE_COPY"';
  return bash(["scripts/serve", ...options], { ...BUILD_TOOLS, cargo, trunk }).stdout;
}

test("scripts/serve asks for a development build without an offline copy", () => {
  const request = served([]);
  assert.match(request, / serve .*offline copy: no$/m);
  assert.doesNotMatch(request, /--release/);
});

test("scripts/serve passes its options to Trunk", () => {
  assert.match(served(["--release", "--port", "9000"]), / serve .* --release --port 9000, offline copy: no$/m);
});

test("scripts/serve starts even if the page does not compile", () => {
  assert.match(served([], `[ "$1" = build ] && exit 101; ${BUILD_TOOLS.cargo}`), / serve /);
});

test("scripts/test refuses what is neither a part nor a file of browser tests", () => {
  for (const argument of ["everything", "tests/browser/missing.test.js", "tests/js/codewords.test.js"]) {
    const { status, stderr } = bash(["scripts/test", argument], {});
    assert.equal(status, 1);
    assert.match(stderr, /there is no check called .*lint, rust, web or a file/);
  }
});
