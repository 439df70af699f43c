// A code that arrives in the Weights box: as a further column, or in place of the weights.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, eventually, open, paste, press, reads } from "../support/site.js";

test("a column of lengths gets a short verdict, and a way to the picture", async (t) => {
  const page = await open(t);
  await paste(page, "symbol,count,length\na,5,2\nb,3,2\nc,1,2\nd,1,2");
  await reads(page, ".side .judgement", /Valid, but not optimal/);
  await assertAccessible(page);
  await press(page, "See why");
  await reads(page, ".stage .judgement", /costs 20.*the best, 17.*from the column “length”/);
});

test("a code without weights moves to the check, and Back returns it", async (t) => {
  const text = "symbol,codeword\na,00\nb,01\nc,011";
  const page = await open(t);
  await paste(page, text);
  await press(page, "Check it as a code");
  await reads(page, ".stage .judgement", /01 of “b” begins the codeword 011 of “c”/);
  const weights = () => page.getByLabel("Weights", { exact: true }).inputValue();
  assert.equal(await weights(), "");
  await page.goBack();
  await eventually(weights, text);
});
