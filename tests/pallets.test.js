import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { TABLET, button, frames, pageTests, saved, sees, upload } from "./site.js";

const test = pageTests();
const texts = async (locator) => (await locator.allTextContents()).map((text) => text.replace(/\s+/g, " ").trim());

/** Two vans: a mixed pallet, whose first case is on, and a full one; and a second full one. */
async function openVans(page) {
  await button(page, "Import…").click();
  await upload(page, "Choose a file…", "vans.json", readFileSync("tests/fixtures/file-5-building.json"));
  await sees(page, "3 pallets are used.");
}

test("a pallet opens by a tap or by the keyboard, is stepped through, and has a sheet and a label", async (page) => {
  await openVans(page);
  await button(page, "Top").click();
  await frames(page);
  const tag = await page.locator(".pin.tag", { hasText: "2" }).boundingBox();
  await page.mouse.click(tag.x + 40, tag.y - 20);
  await page.getByRole("heading", { name: "Pallet 2 of 3" }).waitFor();
  await button(page, "Next pallet").click();
  await button(page, "Back to load 2").click();
  await page.locator("#pallet-3:focus").waitFor();
  await page.keyboard.press("Enter");
  await page.locator(".pallet-bar > button:focus").waitFor();
  await button(page, "Previous pallet").click();
  await button(page, "Previous pallet").click();
  await button(page, "By step").click();
  await sees(page, "Step 1 of 2");
  assert.deepEqual(await texts(page.locator(".piece .pick")), ["2Water", "3Rice"]);

  await button(page, "Sheet and label…").click();
  await page.locator(".report .label").waitFor();
  assert.deepEqual(await texts(page.locator(".report h2")), ["Pallet 1 of 3", "Pallet 1 of 3"]);
  assert.deepEqual(await texts(page.locator(".report .picking text")), ["2", "3", "1", "3", "3"]);
  await button(page, "Back").click();
  await button(page, "Print…").click();
  await page.getByLabel("What to print").selectOption({ label: "Pallet labels" });
  await page.locator(".report .label").nth(2).waitFor();
  for (const format of ["A4", "Letter"]) {
    assert.equal((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length, 2);
  }
});

test(
  "a picker scans the cases on, does without a missing one, and the pallets are loaded by number",
  async (page) => {
    const scan = async (code, verdict) => {
      await page.keyboard.type(`${code}\n`);
      await sees(page, verdict);
    };
    await openVans(page);
    await button(page, "Print…").click();
    await page.getByLabel("What to print").selectOption({ label: "Pallet labels" });
    await page.locator(".report .label").first().waitFor();
    const labels = await texts(page.locator(".label figcaption"));
    await button(page, "Back").click();
    await button(page, "Go on loading").click();
    await sees(page, "Pallet 1 of 3 · Step 1 of 2 · Case 2 of 5");
    await scan("Tea", "Not yet: Tea is case 3 of this pallet.");
    await scan("Rice", "Case 3 of 5");
    await saved(page);
    await page.reload();
    await sees(page, "Case 3 of 5");

    await button(page, "This piece is missing or damaged").tap();
    await button(page, "Plan without them").tap();
    await sees(page, "Print new labels for these pallets: 1.");
    await scan("Rice", "Case 4 of 4");
    await scan("Rice", "Put its label on.");
    await button(page, "Done").tap();
    await sees(page, "Pallet 2 of 3 · Step 1 of 2");
    await page.getByLabel("What to work on").selectOption({ label: "Load the pallets" });
    await sees(page, "Pallet 1, with 1 × Water + 3 × Rice");
    await scan(labels[0], "This label is out of date");
    await scan(labels[1], "Wrong pallet: that is pallet 2.");
    await button(page, "Done").tap();
    await scan(labels[1], "Right pallet: 2.");
    while (await button(page, "Done").or(button(page, "Next load")).isEnabled()) await page.keyboard.press("ArrowRight");
    await sees(page, "Everything is loaded.");
  },
  { device: TABLET },
);
