// No crate has an import cycle. The check reads paths, so it does not see a method that is called
// on a value without its file being named.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { ROOT, scratch } from "../support/outside.js";
import { importCycles } from "./cycles.js";
import { crateRoots } from "./modules.js";

for (const root of crateRoots(ROOT)) {
  test(`the crate at ${root} has no import cycles`, () => {
    const cycles = importCycles(ROOT, root);
    assert.ok(cycles.length === 0, `move what these modules share into one below them:\n${cycles.join("\n")}`);
  });
}

const FIXTURES = scratch();

/** A new folder with these files in it. */
function workspace(files) {
  const folder = mkdtempSync(join(FIXTURES, "workspace-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** The first line of each cycle in a crate with these files. */
const cyclesIn = (files) => importCycles(workspace(files), "lib.rs").map((text) => text.split("\n")[0]);

/** A crate in which `a` uses `b`, and `b` also holds this code. */
const pairWith = (code) => ({
  "lib.rs": "mod a; mod b; pub use a::{A as Renamed, a}; pub use b::*;",
  "a.rs": "use crate::B; pub struct A; pub fn a() {} generate!(Generated);",
  "b.rs": `pub struct B;\n${code}`,
});

test("a cycle is printed with the cause of each arrow", () => {
  assert.deepEqual(importCycles(workspace(pairWith("use super::a::A;")), "lib.rs"), [
    "a.rs → b.rs → a.rs\n    a.rs uses crate::B\n    b.rs uses super::a::A",
  ]);
});

test("every way of naming an item counts", () => {
  for (const code of [
    "use crate::{a::{self as other, A as _}};",
    "use crate::Renamed;",
    "use crate::a::Generated;",
    "use crate::a::*; fn f(_: A) {}",
    "use super::*; fn f(_: Renamed) {}",
    "use crate::a::{self}; fn f() { a::A::new(); }",
    "fn f() { crate::a(); }",
    "fn f() { use crate::a::A; }",
    "fn f() { g(0..super::a::A::LAST); }",
    "fn f() { html! { <crate::Renamed /> } }",
    "mod inner { use super::super::a::A; }",
    "pub use crate::a::A; fn f(_: A) {}",
    "fn f<'a>(_: &'a str) { g('\"', '\\'', \"//\", crate::a::A, '\"'); }",
    '#[cfg(any(test, feature = "x"))] use crate::a::A;',
    "#[cfg(not(test))] use crate::a::A;",
    "#[cfg(test)] use std::{fmt, io}; use crate::a::A;",
    "struct S { #[cfg(test)] x: u8, y: crate::a::A }",
  ]) {
    assert.deepEqual(cyclesIn(pairWith(code)), ["a.rs → b.rs → a.rs"], code);
  }
});

test("comments, strings, test code and re-exports do not count", () => {
  for (const code of [
    "/// [`crate::a::A`]\n/* /* nested */ crate::a::A */",
    'const S: [&str; 2] = ["\\" crate::a::A", r#"" crate::a::A"#];',
    "#[cfg(test)] mod checks { use crate::a::A; }",
    "#[cfg(test)] pub fn f<X, Y>() -> crate::a::A { crate::a::A }",
    '#[cfg(all(test, feature = "x"))] use crate::a::A;',
    "pub use crate::a::A; pub(crate) use crate::a::a;",
    "pub(in crate::a) fn f() {}",
    "mod tests;",
  ]) {
    assert.deepEqual(cyclesIn({ ...pairWith(code), "b/tests.rs": "use crate::a::A;" }), [], code);
  }
});

test("a child may use its parent only if the parent does not use the child", () => {
  const child = "use super::Shared; pub fn f() {}";
  assert.deepEqual(cyclesIn({ "lib.rs": "mod a; pub use a::f; struct Shared;", "a.rs": child }), []);
  assert.deepEqual(cyclesIn({ "lib.rs": "mod a; struct Shared; fn g() { a::f() }", "a.rs": child }), [
    "a.rs → lib.rs → a.rs",
  ]);
});

test("sibling folders can form a cycle though no files do", () => {
  const files = {
    "lib.rs": "mod top;",
    "top/mod.rs": "mod a; mod b; mod c;",
    "top/a/mod.rs": "mod high; mod low; pub use low::Low;",
    "top/a/high.rs": "use crate::top::b::B;",
    "top/a/low.rs": "pub struct Low;",
    "top/b.rs": "use super::c::C; pub struct B;",
    "top/c.rs": "use super::a::Low; pub struct C;",
  };
  assert.deepEqual(cyclesIn(files), ["top/a/ → top/b.rs → top/c.rs → top/a/"]);
});

test("the crates are the root and the workspace's members", () => {
  const files = {
    "Cargo.toml": '[workspace]\ndefault-members = ["."]\nmembers = [\n  ".",\n  "model", # "old"\n  "page",\n]',
    "src/lib.rs": "",
    "model/src/lib.rs": "",
  };
  assert.throws(() => crateRoots(workspace(files)), /page\/src\/main\.rs was expected/);
  const roots = crateRoots(workspace({ ...files, "page/src/main.rs": "" }));
  assert.deepEqual(roots, ["src/lib.rs", "model/src/lib.rs", "page/src/main.rs"]);
});
