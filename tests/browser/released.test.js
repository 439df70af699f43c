// Links that people hold. Add to the list; never change what is in it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { eventually, open } from "../support/site.js";

const LINKS = JSON.parse(readFileSync(new URL("../data/released/links.json", import.meta.url)));

for (const { link, shows } of LINKS) {
  test(`#${link} opens as it did`, async (t) => {
    const page = await open(t, link);
    const missing = async () => {
      const text = (await page.textContent(".page")).replace(/\s/g, " ");
      return shows.filter((expected) => !text.includes(expected));
    };
    await eventually(missing, []);
    assert.equal(await page.textContent(".notices"), "");
  });
}
