import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import axe from "axe-core";
import { DESKTOP, allow, button, pageTests, plan, sees, upload } from "./site.js";

const test = pageTests();

async function audit(page, screen) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  return serious.map(({ id, nodes }) => `${screen}: ${id}: ${nodes.slice(0, 3).map((node) => node.target).join(", ")}`);
}

for (const colorScheme of ["light", "dark"]) {
  test(
    `axe finds nothing serious on any screen, in the ${colorScheme} theme`,
    async (page) => {
      const found = [];
      const visit = async (name, text, leave) => {
        await button(page, name).first().click();
        await page.getByText(text).locator("visible=true").first().waitFor();
        found.push(...(await audit(page, name)));
        if (leave) await button(page, leave).click();
      };
      await allow(page, "1 second");
      await plan(page);
      await button(page, "Adjust").click();
      await page.locator("canvas").press("n");
      await page.locator("canvas").press("t");
      await visit("See inside", "This plan breaks");
      await page.keyboard.press("Control+z");
      await visit("Jobs", "Back up all", "Close");
      await visit("Export", "Job file", "Close");
      await visit("More about this item", "Stacking", "Close");
      await visit("Print…", "Loading report", "Back");
      await visit("Import…", "Drop a packing list");
      await upload(page, "Choose a file…", "list.csv", "Item;Size (cm);CTNS;G.W.\nChair;66x60x200;10;5\nLamp;90x90;4;1\n");
      await sees(page, "Of the whole line");
      found.push(...(await audit(page, "Preview")));
      await button(page, "Close").click();
      await visit("Load…", "Copy the link");
      await visit("Start loading here", "Step 1 of", "Leave loader mode");
      await visit("Pallet pattern", "cases a pallet");
      await button(page, "Loads").click();
      await button(page, "Import…").click();
      await upload(page, "Choose a file…", "vans.json", readFileSync("tests/fixtures/file-5-building.json"));
      await visit("Pallet 1 of 3", "How it is built");
      await visit("Sheet and label…", "seen from above", "Back");
      await visit("Go on loading", "Case 2 of 5");
      assert.deepEqual(found, []);
    },
    { device: { ...DESKTOP, colorScheme } },
  );
}

test(
  "a German browser gets German words and numbers, and the language can be changed",
  async (page) => {
    await sees(page, /59,8.m³/);
    assert.equal(await page.locator("html").getAttribute("lang"), "de");
    const weight = page.locator(".row:not(.head)").nth(3).locator("input[type=text]").nth(5);
    assert.equal(await weight.inputValue(), "18,5");
    await page.locator(".top > select").selectOption({ label: "Polski" });
    await sees(page, "Długość");
    assert.equal(await weight.inputValue(), "18,5");
  },
  { device: { ...DESKTOP, locale: "de-DE" } },
);
