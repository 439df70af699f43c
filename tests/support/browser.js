// Starts the Chromium of this machine; playwright-core brings no browser of its own.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
/**
 * Each of these starts a process in every new window, for the address bar or for a next tab. Every test opens a
 * window, and without them that takes about half the work.
 */
const IDLE_FEATURES = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "SpareRendererForSitePerProcess"];

/** The path of the first of these programs that is on the PATH. */
export function findProgram(/** @type {string[]} */ names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function findChromium() {
  const named = process.env.CHROMIUM;
  if (named && existsSync(named)) return named;
  const found = findProgram(named ? [named] : NAMES);
  if (found) return found;
  throw new Error(
    `${named ?? "Chromium"} was not found: name a browser in CHROMIUM, or run: sudo apt-get install chromium`,
  );
}

/** Chromium heeds only the last `--disable-features`, so ours must repeat Playwright's, which only a running browser tells. */
async function featuresThatPlaywrightDisables(/** @type {string} */ executablePath) {
  const browser = await chromium.launch({ executablePath });
  try {
    const { commandLine } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getInfo");
    return /--disable-features=(\S+)/.exec(commandLine)?.[1].split(",") ?? [];
  } finally {
    await browser.close();
  }
}

export async function launch() {
  const executablePath = findChromium();
  const disabled = [...(await featuresThatPlaywrightDisables(executablePath)), ...IDLE_FEATURES];
  return chromium.launch({ executablePath, args: [`--disable-features=${disabled.join(",")}`] });
}
