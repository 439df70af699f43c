import assert from "node:assert/strict";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "../js/support.js";
import { scratch } from "../support/outside.js";
import { costs, eventually, open, paste, pick, press, reads, settled } from "../support/site.js";
import { zipf } from "../support/tables.js";

const { parse, solve } = await load();
const costOf = (table, maxLength) => solve({ weights: parse(table).weights, maxLength }).cost;

test("a million rows are solved, played, zoomed into and decomposed", async (t) => {
  const table = zipf(1_000_000);
  const page = await open(t, "weights=1,1&max=24");
  await pick(page, "words.txt", table);
  await reads(page, ".file-chip", /words\.txt/);
  // An edit while the first job runs takes its place.
  await page.getByLabel("Maximum length").fill("22");
  await costs(page, costOf(table, 22));
  await page.waitForSelector(".overview .staircase");
  const scale = () => page.getByRole("button", { name: "Log scale" }).getAttribute("aria-pressed");
  await eventually(scale, "true");
  await press(page, "Log scale");
  await eventually(scale, "false");

  await press(page, "First step");
  await press(page, "Step forward");
  await press(page, "Step forward");
  await reads(page, ".sentence", /into 500.000 packages/);
  assert.ok((await page.locator(".stage *").count()) < 2000);

  await press(page, "Decomposition");
  await reads(page, ".widths", /nodes/);
  assert.deepEqual(await page.locator(".badge").allTextContents(), ["A", "B", "Γ", "Δ"]);
  for (let zooms = 0; zooms < 10; zooms++) await press(page, "Zoom in");
  await page.waitForSelector("[data-part]");
});

test("a huge paste becomes a chip, survives the change of view, and is shared as a file", async (t) => {
  const table = zipf(50_000);
  const page = await open(t, "weights=1,1&max=18");
  await paste(page, table);
  await reads(page, ".file-chip", /Pasted text/);
  assert.equal(await page.locator(".side textarea").count(), 0);
  await costs(page, costOf(table, 18));
  await press(page, "Share");
  await reads(page, "dialog", /too large for a link/);
  await page.locator("dialog").getByRole("button", { name: "Export…" }).click();
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, "CSV")]);

  const other = await open(t);
  await other.setInputFiles("input[type=file]", await file.path());
  await costs(other, costOf(table, 18));
  await other.reload();
  await costs(other, costOf(table, 18));
  // Another browser has no copy.
  const stranger = await open(t, new URL(other.url()).hash.slice(1));
  await reads(stranger, ".notices", /too large for a link to hold/);
});

test("past a limit the page names it, and the next request works", async (t) => {
  const page = await open(t, "weights=1,1");
  await pick(page, "many.txt", "1\n".repeat(4_100_000));
  await reads(page, ".failure", /limit of 4.000.000 symbols/);
  const film = join(scratch({ "film.bin": "" }), "film.bin");
  truncateSync(film, 5 * 2 ** 30);
  await page.setInputFiles("input[type=file]", film);
  await reads(page, ".failure", /limit of 128 MB/);
  await press(page, "Remove this data");
  await paste(page, `${"[".repeat(100)}1${"]".repeat(100)}`);
  await reads(page, ".failure", /limit of 64/);
  await paste(page, "3 2 1");
  await page.getByLabel("Radix D").fill("100000");
  await reads(page, ".failure", /65.?536/);
  await page.getByLabel("Radix D").fill("2");
  await settled(page);
  await costs(page, 9);
});
