// Prose and binary files are counted at once, and a table with a mistake is not.
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertAccessible, costs, eventually, open, parameters, pick, press, reads } from "../support/site.js";

const LICENCE = readFileSync(new URL("../../LICENSE-APACHE", import.meta.url));
const EXPORT = readFileSync(new URL("../data/released/v1-numbered.csv", import.meta.url));

test("prose is counted by characters, with a way back that outlasts a reload", async (t) => {
  const page = await open(t);
  await pick(page, "LICENSE", LICENCE);
  await reads(page, ".note.counted", /its characters are counted/);
  await eventually(() => page.getByLabel("Read", { exact: true }).inputValue(), "characters");
  await assertAccessible(page);
  await press(page, "Read it as weights");
  await eventually(() => parameters(page).count, "none");
  await page.reload();
  await reads(page, ".notice.failure", /^Line \d+/);
});

test("a large binary file is counted by bytes, and the next table is a table again", async (t) => {
  const page = await open(t);
  await pick(page, "program", Buffer.from(Array.from({ length: 200_000 }, (_, at) => [0, 0, 1, 200][at % 4])));
  await reads(page, ".note.counted", /its bytes are counted/);
  await costs(page, 300_000);
  await page.getByLabel("The symbols are").selectOption("all");
  await reads(page, ".read-as", /256 symbols/);
  await pick(page, "table.csv", "a,5\nb,3\nc,1");
  await costs(page, 13);
  await pick(page, "table.csv", "apple,5\npear,3x\nplum,1");
  await reads(page, ".notice.failure", /“3x” is not a number/);
});

test("an export is opened as one while characters are counted", async (t) => {
  const page = await open(t, "text=abracadabra&count=characters");
  await pick(page, "code.csv", EXPORT);
  await reads(page, ".read-as", /7 symbols; an exported code/);
  await eventually(() => [parameters(page).count, parameters(page).radix], [undefined, "3"]);
});
