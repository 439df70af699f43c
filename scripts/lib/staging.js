// The folder in which Trunk assembles the site.
import { readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";

const folder = process.env.TRUNK_STAGING_DIR;
if (!folder) throw new Error("TRUNK_STAGING_DIR is not set: this script is run by Trunk");

export const site = folder;

/** Its files, as addresses relative to it. */
export function listFiles() {
  return readdirSync(site, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(site, name)).isFile())
    .map((name) => name.replaceAll(sep, "/"))
    .sort();
}
