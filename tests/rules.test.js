import assert from "node:assert/strict";
import { allow, button, cell, orangeShare, pageTests, picture, plan, saved, sees, typeCargo } from "./site.js";

const test = pageTests();
const field = (page, label) => page.getByLabel(label, { exact: true });
const choose = (page, preset) => page.getByLabel("Change to…").selectOption({ label: preset });
const leftovers = (page) => page.locator(".leftovers li").allTextContents();

async function details(page, row, fields) {
  await button(page, "More about this item").nth(row - 1).click();
  for (const [label, text] of Object.entries(fields)) await cell(page, row, label).fill(text);
  await button(page, "Done").click();
}

test("one click keeps cargo off an item, and a limit in its details is shown as used", async (page) => {
  await typeCargo(page, [["Case", 1200, 800, 400, 4, 50]]);
  await choose(page, "EUR 1 pallet");
  await button(page, "Fill what I have").click();
  await button(page, "Other cargo may go on top").first().click();
  await plan(page);
  assert.deepEqual(await leftovers(page), ["Case3Nothing with room on top can carry it"]);

  await button(page, "Other cargo may go on top").first().click();
  await details(page, 1, { "May carry": "200" });
  await plan(page);
  await sees(page, "All 4 pieces are loaded.");
  await page.getByRole("slider").fill("1");
  await sees(page, /150\skg, 75% of its limit/);
  await page.getByLabel("Colour by").selectOption({ label: "Crush limit used" });
  assert.deepEqual((await page.locator(".colouring li").allTextContents()).map((it) => it.trim()), ["0%", "50%", "100%", "no limit"]);
});

test("a semi-trailer's axle loads are shown within their limits", async (page) => {
  await typeCargo(page, [["Coil", 1100, 1100, 900, 7, 3300]]);
  await choose(page, "13.6 m curtainsider");
  await page.getByText("Axles, obstacles and more").click();
  await button(page, "Semi-trailer").click();
  await plan(page);
  await sees(page, "1 × 13.6 m curtainsider");
  const gauges = await page.locator(".gauge", { hasText: "axle" }).allTextContents();
  const figures = gauges.map((text) => text.match(/[\d,]+/g).map((it) => Number(it.replace(",", ""))));
  assert.equal(figures.length, 3);
  assert.ok(figures.every(([load, limit]) => load <= limit));
  assert.ok(Math.abs(figures.reduce((sum, [load]) => sum + load, 0) - (23100 + 14500)) <= 2);
  assert.equal(await page.locator(".safety .wheel").count(), 3);
  await page.locator(".pin.centre").waitFor();
});

test("one tick balances a vehicle's part load, and the gap that this leaves is named", async (page) => {
  await typeCargo(page, [["Crate", 1000, 1000, 1000, 8, 200]]);
  await choose(page, "13.6 m curtainsider");
  await plan(page);
  await sees(page, /Centre of gravity: [34]\d(\.\d)?% ahead of the middle/);
  await page.getByLabel("Keep the centre of gravity near the middle").check();
  await plan(page);
  await sees(page, /Centre of gravity: (in the middle|([0-4](\.\d)?|5)% .*, [0-4](\.\d)?% to the)/);
  await sees(page, /behind the headboard|Fill or block the gaps along the load/);
  const before = await picture(page);
  await page.getByLabel("Colour by").selectOption({ label: "Gaps to secure" });
  assert.ok(!before.data.equals((await picture(page)).data));
});

test("the last stop is loaded first, and pieces can be coloured by stop", async (page) => {
  await typeCargo(page, [["Near", 1000, 2300, 2200, 2, 10, 1], ["Far", 1000, 2300, 2200, 3, 10, 2]]);
  await plan(page);
  await page.getByLabel("Colour by").selectOption({ label: "Colour by stop" });
  await page.getByRole("slider").fill("3");
  assert.equal((await page.locator(".piece h3").textContent()).trim(), "Far");
  assert.ok((await orangeShare(page)) > 0.005);
});

test("groups are kept apart in the cheapest mix, with the bound shown", async (page) => {
  await typeCargo(page, [["Rice", 1000, 1000, 1000, 30, 100], ["Acid", 1000, 1000, 1000, 4, 100]]);
  await details(page, 1, { Group: "food" });
  await details(page, 2, { Group: "chemicals" });
  await page.getByText("More rules").click();
  await button(page, "Add a pair").click();
  await field(page, "Pair 1, Group").fill("food");
  await field(page, "Pair 1, Apart from").fill("chemicals");
  await page.getByLabel("Add a type…").selectOption({ label: "20 ft container" });
  await field(page, "40 ft container, Cost of one").fill("1,6");
  await field(page, "20 ft container, Cost of one").fill("1");
  await allow(page, "1 second");
  await plan(page);
  await sees(page, "1 × 40 ft container + 1 × 20 ft container");
  await sees(page, "At least 1 needed, by usable volume.");
});

test("cargo on board takes its room, and more of an item can be found and added", async (page) => {
  await typeCargo(page, [["Crate", 2000, 2300, 2200, 1, 100]]);
  await page.getByText("Axles, obstacles and more").click();
  await button(page, "Add cargo on board").click();
  for (const [label, text] of Object.entries({ Length: "4000", Width: "2350", Height: "2000", Weight: "900" })) {
    await field(page, `40 ft container, On board 1, ${label}`).fill(text);
  }
  await allow(page, "1 second");
  await plan(page);
  assert.match(await page.locator(".gauges").first().textContent(), /Weight1,000\skg/);
  await button(page, "Find out").click();
  await sees(page, "3 more fit.");
  await button(page, "Add them").click();
  await sees(page, "All 4 pieces are loaded.");
  await saved(page);
  await page.reload();
  await sees(page, "All 4 pieces are loaded.");
  assert.equal(await page.getByText("out of date").count(), 0);
});
