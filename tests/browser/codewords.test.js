// Digits of one's own and the reserved codeword, across the views, the link and the exports.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, costs, download, eventually, open, parameters, pick, press, reads } from "../support/site.js";

const alphabet = (page) => page.getByLabel("Alphabet");
const reservation = (page) => page.getByLabel("Reserve the last codeword");
const showsCodewords = (page, expected) => eventually(() => page.locator("td.codeword").allTextContents(), expected);

test("typed digits set the radix, spell the code everywhere, and outlast a reload", async (t) => {
  const page = await open(t, "weights=9,5,4,2,1&view=code");
  await page.getByText("Own digits").click();
  await alphabet(page).pressSequentially("ACGT");
  await showsCodewords(page, ["A", "C", "G", "TA", "TC"]);
  assert.equal(await page.locator('[data-prefix="TC"]').count(), 1);
  await press(page, "Decoding");
  await page.getByLabel("Digits", { exact: true }).fill("tc a");
  await eventually(() => page.getByLabel("Message", { exact: true }).inputValue(), "5 1");
  await page.getByLabel("Digits", { exact: true }).fill("A0");
  await reads(page, "#message-verdict", /Digit 2 is “0”: use the digits “ACGT”/);
  await assertAccessible(page);

  await press(page, "Code");
  await eventually(() => parameters(page).view, "code");
  assert.equal(parameters(page).digits, "ACGT");
  await page.reload();
  await showsCodewords(page, ["A", "C", "G", "TA", "TC"]);
  await alphabet(page).fill("");
  await showsCodewords(page, ["0", "1", "2", "30", "31"]);
  assert.ok(await alphabet(page).isVisible());
});

test("digits that make no sense are kept and explained", async (t) => {
  const page = await open(t, "weights=9,5,4,2,1&digits=ACGT&view=code");
  assert.equal(await page.getByLabel("Radix D").inputValue(), "4");
  await alphabet(page).fill("ACGA");
  await reads(page, ".notice.failure", /have “A” twice/);
  await alphabet(page).fill("ACG");
  await page.getByLabel("Radix D").fill("5");
  await press(page, "Lower the radix to 3");
  await showsCodewords(page, ["A", "C", "GA", "GC", "GG"]);
});

test("digits stay text", async (t) => {
  const page = await open(t, `weights=9,5,4,2,1&digits=${encodeURIComponent("<{*}")}&view=code`);
  await showsCodewords(page, ["<", "{", "*", "}<", "}{"]);
  await page.locator("td.codeword").last().hover();
  await reads(page, ".code-view", /codeword \}\{, 2 digits/);
});

test("an export brings both settings back", async (t) => {
  const page = await open(t, "weights=4,2,1&digits=LR&reserveLast=true&view=code");
  await press(page, "Export");
  for (const format of ["CSV", "JSON"]) {
    const { name, bytes } = await download(page, format);
    const other = await open(t, "view=code");
    await pick(other, name, bytes);
    await showsCodewords(other, ["L", "RL", "RRL"]);
    assert.ok(await reservation(other).isChecked());
  }
});

test("the reservation is a column of the grid, and the JPEG chart says that both codes keep it", async (t) => {
  const page = await open(t);
  await page.getByText("Own digits").click();
  await reservation(page).check();
  await costs(page, 254);
  await reads(page, ".grid", /reserved/);
  await press(page, "Trade-offs");
  await reads(page, ".stage", /Both codes keep the codeword of all ones free/);
});

test("the JPEG table is offered once its rules are applied, and the check finds it optimal", async (t) => {
  const page = await open(t, "weights=7,7,7,7&radix=4");
  await press(page, "Export");
  await press(page, "Apply these settings");
  const table = (await download(page, "BITS and HUFFVAL")).bytes.toString();
  assert.match(table, /BITS\[16\] = \{\s*0, 3, 1, 0,[^}]*\};.*HUFFVAL\[4\] = \{\s*0x00, 0x01, 0x02, 0x03,/s);
  await eventually(() => parameters(page).reserveLast, "true");

  const checked = await open(t, `${new URL(page.url()).hash.slice(1).replace("view=packaging", "view=check")}&code=${encodeURIComponent(table)}`);
  await reads(checked, ".stage", /Optimal: it costs 63/);
});

test("a phone reaches the check from the Code view", async (t) => {
  const page = await open(t, "view=code", PHONE);
  await press(page, "Check a code of your own");
  await eventually(() => parameters(page).view, "check");
});

test("a phone shows the whole hint in the box for a code", async (t) => {
  const box = (await open(t, "view=check", PHONE)).getByRole("textbox", { name: "Your code" });
  await box.fill(await box.getAttribute("placeholder"));
  assert.equal(await box.evaluate((field) => field.scrollHeight - field.clientHeight), 0);
});
