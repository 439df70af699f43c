// Counts what a host really sends to a new visitor, for the tests and for the benchmark.
import { gzipSync } from "node:zlib";
import { serve } from "./server.js";

/** Visits a site until it has drawn a chart from its worker and made its offline copy. */
export async function firstVisit(browser, folder, habits) {
  const served = [];
  const host = await serve(folder, "a/b", { ...habits, onServed: (name, body) => served.push({ name, body }) });
  const page = await browser.newPage({ serviceWorkers: "allow" });
  try {
    await page.goto(`${host.url}#view=tradeoffs`);
    await page.waitForFunction(
      () => document.querySelector(".explorer svg *") && !document.querySelector(".working") && navigator.serviceWorker.controller,
    );
  } finally {
    await page.close();
    await host.close();
  }
  const bytes = served.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
  return { names: served.map(({ name }) => name), kilobytes: bytes / 1000 };
}
