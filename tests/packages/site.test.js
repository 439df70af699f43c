import { join } from "node:path";
import { test } from "node:test";
import { ROOT, run, scratch } from "../support/outside.js";
import { serve } from "../support/server.js";
import { costs, newPage, paste } from "../support/site.js";
import { ENGLISH } from "../support/tables.js";

test("the site's archive, unpacked and served, solves a pasted table", async (t) => {
  const folder = scratch();
  run(folder, "tar", "-xzf", join(ROOT, "release/bounded-huffman-site.tar.gz"));
  const host = await serve(folder);
  t.after(host.close);
  const page = await newPage(t);
  await page.goto(host.url);
  await paste(page, ENGLISH);
  await costs(page, 14979197);
});
