import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { button, cell, pageTests, plan, saved, sees, typeCargo, upload } from "./site.js";

const test = pageTests();
const field = (page, label) => page.getByLabel(label, { exact: true });
const total = (page) => page.locator(".costs strong").textContent();

test("a blank price is asked for, and a price by weight is shown and survives other units and a reload", async (page) => {
  await typeCargo(page, [["Crate", 1000, 1000, 1000, 4, 500]]);
  await plan(page);
  assert.equal(await page.locator(".costs").count(), 0);

  await page.getByLabel("Add a type…").selectOption({ label: "20 ft container" });
  await field(page, "40 ft container, Cost of one").fill("9000");
  await button(page, "Plan").click();
  await page.locator(".container .complaint:visible", { hasText: "Enter its cost." }).waitFor();
  await page.keyboard.type("100");
  await page.getByText("Price by weight").last().click();
  await field(page, "20 ft container, Rate").fill("0.5");
  await plan(page);
  await sees(page, "1 × 20 ft container");
  // The rate is for 2,000 kg of cargo and the preset's tare of 2,200 kg.
  assert.equal(await total(page), "2,200");

  // Its 33.126117 m³ count as 5,521.0195 kg, which is more than that.
  await field(page, "20 ft container, Volumetric divisor").fill("6000");
  await plan(page);
  assert.equal(await total(page), "2,860.51");

  await page.getByLabel("Unit of weight").selectOption({ label: "t" });
  await plan(page);
  await saved(page);
  await page.reload();
  assert.equal(await total(page), "2,860.51");
  assert.equal(await field(page, "20 ft container, Rate").inputValue(), "500");
  assert.equal(await cell(page, 1, "Weight").inputValue(), "0.5");
});

test("the other mixes are shown with their costs, in the result and in the report", async (page) => {
  await button(page, "Import…").click();
  await upload(page, "Choose a file…", "parcels.json", readFileSync("tests/fixtures/file-4-priced.json"));
  assert.equal(await total(page), "52");
  assert.deepEqual(await page.locator(".mixes li").allTextContents(), ["2 × Small 55 +3"]);
  await button(page, "Print…").click();
  await page.getByRole("row", { name: "2 × Small 55 +3" }).waitFor();
});
