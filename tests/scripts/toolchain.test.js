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
  assert.match(bash([".ci/run"], {}).stderr, /LaTeX with TikZ is missing.* texlive-latex-base texlive-pictures$/m);
  assert.equal(step("ensure_latex", { pdflatex: "", kpsewhich: "" }).status, 0);
  assert.equal(step("ensure_latex", { pdflatex: "", kpsewhich: "exit 1" }).status, 1);
});

test("Trunk alone is built without the code that GCC 16 rejects, and then found", () => {
  const cargo = 'echo "building with $CFLAGS"; mkdir -p "$BOUNDED_HUFFMAN_CACHE/scratch/tool"';
  const { stdout } = step('ensure_trunk; echo "then $CFLAGS"; echo "$PATH"', { cargo }, { CFLAGS: "-g" });
  assert.match(stdout, /^building with -g -D\w+_AVX512VNNI -D\w+_VPCLMULQDQ\nthen -g\n[^:]*trunk-[\d.]+\/bin:/);
});

test("scripts/serve asks for a build without an offline copy", () => {
  const trunk = 'echo "trunk 0.21.14, offline copy: $BOUNDED_HUFFMAN_OFFLINE_COPY"';
  const cargo = 'mkdir -p "$BOUNDED_HUFFMAN_CACHE/scratch/tool"';
  const { stdout } = bash(["scripts/serve"], { ...node("v22.1.0"), cmp: "", cc: "", rustc: "echo /", cargo, trunk });
  assert.match(stdout, /offline copy: no$/m);
});
