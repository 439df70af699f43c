// Measures dist/ in headless Chromium. Run it with scripts/benchmark.
import { cpus } from "node:os";
import { join } from "node:path";
import { launch } from "../tests/support/browser.js";
import { firstVisit } from "../tests/support/first-visit.js";
import { ROOT, scratch } from "../tests/support/outside.js";
import { serve } from "../tests/support/server.js";
import { ENGLISH, zipf } from "../tests/support/tables.js";

const SITE = join(ROOT, "dist");
const server = await serve(SITE);
const browser = await launch();

function report(work, value, unit) {
  console.log(`${work.padEnd(62)} ${value.toFixed(value < 100 ? 1 : 0).padStart(7)} ${unit}`);
}

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
const inLink = (table) => `text=${encodeURIComponent(table)}`;

async function visit(fragment) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  await page.addInitScript(() => {
    // A task posted from a frame callback runs once that frame is painted.
    window.painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  });
  await page.goto(`${server.url}#${fragment}`);
  await page.waitForFunction(() => document.querySelector(".explorer svg *") && !document.querySelector(".working"));
  await page.evaluate(() => document.fonts.ready);
  return page;
}

async function download(host, habits) {
  const { kilobytes } = await firstVisit(browser, SITE, habits);
  report(`Gzipped first visit and offline copy, host ${host}`, kilobytes, "KB");
}

async function edit(view) {
  const page = await visit(`${inLink(zipf(256))}&max=15&view=${view}`);
  const times = await page.evaluate(async () => {
    const box = document.querySelector(".side textarea");
    const table = box.value;
    const times = [];
    for (let edit = 1; edit <= 40; edit++) {
      await new Promise((resolve) => setTimeout(resolve, 60));
      const before = document.querySelector(".side .figures").textContent;
      const start = performance.now();
      box.value = table.replace(/\d+\n/, `${edit * 97}\n`);
      box.dispatchEvent(new InputEvent("input", { bubbles: true }));
      do await window.painted();
      while (document.querySelector(".side .figures").textContent === before);
      times.push(performance.now() - start);
    }
    return times;
  });
  report(`Edit to repaint, 256 symbols, ${view}: median`, quantile(times, 0.5), "ms");
  report(`Edit to repaint, 256 symbols, ${view}: 95th percentile`, quantile(times, 0.95), "ms");
  await page.close();
}

async function play(name, page) {
  await page.getByLabel("Speed").selectOption({ label: "2×" });
  await page.getByRole("button", { name: "Play", exact: true }).click();
  const rate = await page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    const start = await frame();
    for (let frames = 1; ; frames++) {
      const seconds = ((await frame()) - start) / 1000;
      if (seconds > 10) return frames / seconds;
    }
  });
  report(`Playback at 2×, ${name}`, rate, "fps");
  await page.close();
}

async function openFile(rows, maxLength) {
  const file = join(scratch({ "words.txt": zipf(rows) }), "words.txt");
  const page = await visit(`weights=1,1&max=${maxLength}`);
  await page.evaluate(() => {
    window.longest = 0;
    const note = (list) => list.getEntries().forEach((task) => (window.longest = Math.max(window.longest, task.duration)));
    new PerformanceObserver(note).observe({ type: "longtask" });
    window.opened = new Promise((resolve) => addEventListener("change", resolve, true)).then(async () => {
      const start = performance.now();
      do await window.painted();
      while (!document.querySelector(".page:not(.stale) .overview .staircase"));
      return performance.now() - start;
    });
  });
  await page.setInputFiles("input[type=file]", file);
  report(`A file of ${rows} rows to its picture`, await page.evaluate("opened"), "ms");
  await page.waitForTimeout(500);
  report("  its longest task on the main thread (0: under 50 ms)", await page.evaluate("longest"), "ms");
  return page;
}

async function exportFile(page, format) {
  await page.getByRole("button", { name: "Export", exact: true }).click();
  await page.waitForSelector(".preview pre");
  await page.evaluate("longest = 0");
  const start = performance.now();
  await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: format, exact: true }).click()]);
  report(`Its code as ${format}`, performance.now() - start, "ms");
  await page.waitForTimeout(500);
  report("  its longest task on the main thread (0: under 50 ms)", await page.evaluate("longest"), "ms");
  await page.getByRole("button", { name: "Close", exact: true }).click();
}

console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}\n`);
await download("with ETags", { hasValidators: true });
await download("without", {});
if (!process.argv.includes("--size")) {
  for (const view of ["packaging", "decomposition", "code"]) await edit(view);
  await play("9 symbols", await visit(""));
  await play("26 symbols", await visit(`${inLink(ENGLISH)}&max=6`));
  await play("256 symbols", await visit(`${inLink(zipf(256))}&max=15`));
  const large = await openFile(1_000_000, 22);
  await exportFile(large, "JSON");
  await play("1000000 symbols", large);
}
await browser.close();
await server.close();
