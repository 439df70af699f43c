// Makes further deployments from the built site, without building it again.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./outside.js";

/** Turns a copy of the site into another build, by the step that ends a real one. */
export function redeploy(folder, env = {}) {
  const build = readdirSync(folder).find((name) => name.startsWith("build-"));
  renameSync(join(folder, build), join(folder, "build"));
  const html = readFileSync(join(folder, "index.html"), "utf8");
  writeFileSync(join(folder, "index.html"), html.replaceAll(build, "build").replace("<title>", "<title>New "));
  cpSync(join(ROOT, "www/service-worker.js"), join(folder, "service-worker.js"));
  execFileSync(process.execPath, [join(ROOT, "scripts/lib/stamp-site.js")], { env: { ...env, TRUNK_STAGING_DIR: folder } });
}
