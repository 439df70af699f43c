// Chromium, Firefox and WebKit behind one small interface, for what has to hold in all three.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import puppeteer from "puppeteer-core";
import { findProgram } from "./browser.js";

/**
 * @typedef {object} Tab
 * @property {(url: string) => Promise<unknown>} visit
 * @property {(script: Function) => Promise<any>} evaluate Runs a function in the page, and gives what it returns.
 * @property {() => Promise<Uint8Array>} screenshot
 * @property {() => Promise<unknown>} close Ends all that was started for it.
 */

const WINDOW = { width: 1366, height: 768 };
const FIREFOX = findProgram(["firefox-esr"]);

/**
 * Playwright and Puppeteer have the same names for these.
 * @returns {Tab}
 */
function tabOf(page, close) {
  return {
    visit: (url) => page.goto(url),
    evaluate: (script) => page.evaluate(script),
    screenshot: () => page.screenshot(),
    close,
  };
}

async function chromiumTab(chromium) {
  const page = await chromium.newPage({ viewport: WINDOW });
  return tabOf(page, () => page.close());
}

/** Playwright needs its own build of Firefox, and Puppeteer drives the system's. */
async function firefoxTab() {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: FIREFOX, defaultViewport: WINDOW });
  return tabOf(await browser.newPage(), () => browser.close());
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Ends a process, and waits until it has gone. */
async function stop(child) {
  if (child.exitCode === null && child.kill()) await once(child, "exit");
}

/**
 * Playwright drives only its own build of WebKit, so the system's is driven through WebDriver. It has no headless mode.
 * @returns {Promise<Tab>}
 */
async function webkitTab() {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1600x1000x24"], { stdio: ["ignore", "pipe", "ignore"] });
  const [display] = await Promise.race([once(screen.stdout, "data"), once(screen, "exit")]);
  if (screen.exitCode !== null) throw new Error(`Xvfb ended with status ${screen.exitCode}`);
  const port = await freePort();
  const env = { ...process.env, DISPLAY: `:${String(display).trim()}`, GDK_BACKEND: "x11" };
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" });
  const end = () => stop(driver).then(() => stop(screen));

  async function command(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    for (let tries = 0; !(await command("GET", "/status").catch(() => false)); tries++) {
      if (tries > 300) throw new Error("WebKitWebDriver does not answer");
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    const session = `/session/${(await command("POST", "/session", { capabilities: {} })).sessionId}`;
    const evaluate = (script) => command("POST", `${session}/execute/sync`, { script: `return (${script})()`, args: [] });
    const toolbar = await evaluate(() => outerHeight - innerHeight);
    await command("POST", `${session}/window/rect`, { width: WINDOW.width, height: WINDOW.height + toolbar });
    return {
      visit: (url) => command("POST", `${session}/url`, { url }),
      evaluate,
      screenshot: async () => Buffer.from(await command("GET", `${session}/screenshot`), "base64"),
      close: () => command("DELETE", session).finally(end),
    };
  } catch (error) {
    await end();
    throw error;
  }
}

/** Each engine has a `start`, which is handed the Chromium that is running, and a reason to `skip` it if it is missing. */
export const ENGINES = [
  { name: "Chromium", skip: false, start: chromiumTab },
  { name: "Firefox", skip: !FIREFOX && "firefox-esr is not installed", start: firefoxTab },
  {
    name: "WebKit",
    skip: !(findProgram(["WebKitWebDriver"]) && findProgram(["Xvfb"])) && "webkit2gtk-driver and xvfb are not installed",
    start: webkitTab,
  },
];
