import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { ROOT, run, scratch } from "../support/outside.js";

const PROGRAM = `use bounded_huffman::{Problem, Weights, code::Code, solve};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let weights = Weights::from_counts(&[1, 1, 5, 7, 10, 14])?;
    let solution = solve(&Problem::new(weights).max_length(3))?;
    let code = Code::new(2, solution.lengths())?;
    let words: Vec<_> = (0..6).filter_map(|symbol| code.codeword_text(symbol)).collect();
    println!("{}", words.join(" "));
    Ok(())
}`;

// Each trial builds in its own folder.
delete process.env.CARGO_TARGET_DIR;
// A trial is built once and never debugged.
process.env.CARGO_INCREMENTAL = "0";
process.env.CARGO_PROFILE_DEV_DEBUG = "false";
// The trials need no wasm target, and the Cargo of Debian 12's rustc-web cannot fetch from git at all.
process.env.PATH = process.env.USERS_PATH ?? process.env.PATH;

function assertUsable(source) {
  const project = scratch({
    "Cargo.toml": `[package]\nname = "trial"\nedition = "2024"\n[dependencies]\nbounded-huffman = { ${source} }`,
    "src/main.rs": PROGRAM,
  });
  const cargo = (...args) => run(project, "cargo", ...args);
  assert.equal(cargo("run", "--quiet"), "100 101 110 111 00 01");
  const tree = cargo("tree", "--target", "all", "--prefix", "none");
  assert.match(tree, /^bounded-huffman /m);
  assert.doesNotMatch(tree, /wasm-bindgen|js-sys|web-sys|yew|gloo|plotters/);
}

test("the crate works from the archive that `cargo package` makes", () => {
  const target = scratch();
  run(ROOT, "cargo", "package", "--allow-dirty", "--no-verify", "--target-dir", target);
  const archive = readdirSync(join(target, "package")).find((name) => name.endsWith(".crate"));
  const crate = scratch();
  run(crate, "tar", "--strip-components=1", "-xf", join(target, "package", archive));
  for (const name of ["LICENSE-MIT", "LICENSE-APACHE"]) assert.ok(existsSync(join(crate, name)), name);
  assert.ok(!existsSync(join(crate, "www")), "it carries the page");
  assertUsable(`path = ${JSON.stringify(crate)}`);
});

test("the crate's package has every example that its documentation cites", () => {
  const files = run(ROOT, "cargo", "package", "--allow-dirty", "--list").split("\n");
  const documents = files.filter((name) => name === "README.md" || name.startsWith("src/"));
  const cited = documents.flatMap((name) => readFileSync(join(ROOT, name), "utf8").match(/\bexamples\/\w+\.rs/g) ?? []);
  assert.ok(cited.includes("examples/gzip.rs"));
  assert.deepEqual(cited.filter((name) => !files.includes(name)), []);
});

test("the released features can still be named, and none brings the page", () => {
  assertUsable(`path = ${JSON.stringify(ROOT)}, default-features = false`);
  assertUsable(`path = ${JSON.stringify(ROOT)}, features = ["app", "serde"]`);
});

test("the crate works as a git dependency", () => {
  const repository = scratch();
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const name of files.filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, name), join(repository, name));
  }
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  const git = (...args) => run(repository, "git", ...settings.flatMap((setting) => ["-c", setting]), ...args);
  git("init");
  git("add", "--all");
  git("commit", "--message", "The working tree");
  assertUsable(`git = "${pathToFileURL(repository)}"`);
});
