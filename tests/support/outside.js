// Trying the packages as a user would: in a folder outside the checkout.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout. */
export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The built npm package. */
export function builtPackage() {
  const folder = join(ROOT, "pkg");
  if (!existsSync(folder)) throw new Error("pkg/ is missing: run scripts/build");
  return folder;
}

/** Installs the built npm package in a project, from the tarball that `npm pack` makes. */
export function installPackage(project) {
  const tarball = run(project, "npm", "pack", "--silent", builtPackage());
  run(project, "npm", "install", "--offline", "--no-audit", "--no-fund", `./${tarball}`);
}

/** A temporary folder with these files in it, removed when the process ends. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "bounded-huffman-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Runs a command in a folder and returns its output. If it fails, the error holds all that it said. */
export function run(folder, command, ...args) {
  try {
    return execFileSync(command, args, { cwd: folder, encoding: "utf8", stdio: "pipe" }).trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout ?? ""}`, { cause: error });
  }
}
