// Starts the Chromium of this machine; playwright-core brings no browser of its own.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const named = process.env.CHROMIUM;
  if (named && existsSync(named)) return named;
  const found = (named ? [named] : NAMES)
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (found) return found;
  throw new Error(
    `${named ?? "Chromium"} was not found: name a browser in CHROMIUM, or run: sudo apt-get install chromium`,
  );
}

/** @param {import("playwright-core").LaunchOptions} options */
export function launch(options = {}) {
  return chromium.launch({ executablePath: findChromium(), ...options });
}
