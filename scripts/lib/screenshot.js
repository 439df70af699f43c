// Photographs the first screen of dist/, for the README.
import { launch } from "../../tests/support/browser.js";
import { serve } from "../../tests/support/server.js";

const server = await serve("dist");
const browser = await launch();
const page = await browser.newPage({
  viewport: { width: 1366, height: 768 },
  deviceScaleFactor: 1.5,
  reducedMotion: "reduce",
});
await page.goto(server.url);
await page.waitForSelector("[data-symbol]");
await page.evaluate("document.fonts.ready");
await page.screenshot({ path: "docs/screenshot.png" });
await browser.close();
await server.close();
