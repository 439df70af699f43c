import assert from "node:assert/strict";
import { test } from "node:test";
import { costs, eventually, open, parameters, paste, pick, press, reads } from "../support/site.js";

const TWO_COLUMNS = "Rank;Wort;Früh;Spät\r\n1;für;8;1\r\n2;über;4;1\r\n3;größer;2;1\r\n4;naß;2;1\r\n";

test("a bad value keeps the text and the last picture, marked as out of date", async (t) => {
  const page = await open(t);
  await paste(page, "a 5\nb 3\nc 2");
  await costs(page, 15);
  await page.keyboard.type("\nd -1");
  await reads(page, ".failure", /Line 4.*-1.*out of date/);
  assert.equal(await page.getByLabel("Weights", { exact: true }).inputValue(), "a 5\nb 3\nc 2\nd -1");
  assert.equal(await page.locator('.stale [data-level="2"]').count(), 3);
});

test("an infeasible setting offers its remedies", async (t) => {
  const page = await open(t);
  await page.getByLabel("Maximum length").fill("3");
  await reads(page, ".failure", /9 symbols do not fit in binary codewords of length 3/);
  await press(page, "Raise the radix to 3");
  await eventually(() => page.locator(".failure").count(), 0);
  assert.equal(await page.getByLabel("Radix D").inputValue(), "3");
});

test("a file is read in any encoding, and its weight column can be chosen", async (t) => {
  for (const bytes of [Buffer.from(TWO_COLUMNS, "latin1"), Buffer.from(`\ufeff${TWO_COLUMNS}`, "utf16le")]) {
    const page = await open(t);
    await pick(page, "words.csv", bytes);
    await reads(page, ".read-as", /4 symbols; labels from Wort, weights from Früh/);
    await reads(page, ".grid", /größer/);
    await costs(page, 28);
    await page.getByLabel("Weights from").selectOption({ label: "Spät" });
    await costs(page, 8);
    await eventually(() => "weightColumn" in parameters(page), true);
    await page.reload();
    await costs(page, 8);
  }
});

test("a fault in the user's input does not cloud the exercises, and is there on the way back", async (t) => {
  const page = await open(t, "weights=5,4,3,2,1&max=2");
  await press(page, "Practise");
  await reads(page, ".stage", /Problem 1/);
  assert.equal(await page.locator(".failure, .stale").count(), 0);
  await press(page, "Packaging");
  await reads(page, ".failure", /5 symbols do not fit/);
});

test("a file dropped on any view is shown, and its characters can be counted", async (t) => {
  const page = await open(t, "view=practice");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["abracadabra"], "spell.txt"));
    return transfer;
  });
  await page.dispatchEvent(".stage", "drop", { dataTransfer });
  await page.getByLabel("Read", { exact: true }).selectOption("characters");
  await reads(page, ".read-as", /5 symbols/);
  await costs(page, 23);
});

test("symbols of weight 0 get codewords on request", async (t) => {
  const page = await open(t, "weights=3,1,0");
  await costs(page, 4);
  await page.getByLabel(/Give codewords to the 1 symbol/).check();
  await costs(page, 5);
});
