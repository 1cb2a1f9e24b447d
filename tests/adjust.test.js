import assert from "node:assert/strict";
import { TABLET, allow, button, cell, frames, orangeShare, pageTests, plan, saved, sees, typeCargo } from "./site.js";

const test = pageTests();
const status = async (page) => (await page.locator(".adjust p").textContent()).replaceAll("\u00a0", " ");
const press = async (page, ...keys) => {
  for (const key of keys) await page.locator("canvas").press(key);
  await frames(page);
};

/** Two slabs as wide as the container, the glass at the front wall for its later stop, seen from above. */
async function adjustSlabs(page) {
  await typeCargo(page, [["Glass", 3000, 2300, 1000, 1, 40, 2], ["Steel", 2000, 2300, 1200, 1, 62]]);
  for (const row of [0, 1]) {
    for (const name of ["May lie on its side", "May stand on end"]) await page.getByRole("button", { name }).nth(row).click();
  }
  await button(page, "More about this item").first().click();
  await page.getByLabel("Row 1, May carry").fill("40");
  await button(page, "Done").click();
  await plan(page);
  await button(page, "Adjust").click();
  await button(page, "Top").click();
  await page.locator("canvas").scrollIntoViewIfNeeded();
  await page.waitForTimeout(600);
}

/** The point of the top view that is this many metres from the front wall. */
async function along(page, metres) {
  const { x, y, width, height } = await page.locator("canvas").boundingBox();
  return { x: x + width * (0.05 + (0.9 * metres) / 13.2), y: y + height / 2 };
}

test("a piece is dragged onto another, the broken rule is worded, and undo takes it back", async (page) => {
  await adjustSlabs(page);
  const [from, to] = [await along(page, 4), await along(page, 1.04)];
  await page.mouse.click(from.x, from.y);
  assert.equal(await status(page), "1 × Steel: 3,000 mm from the front, 0 mm from the left, 0 mm up");
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 6 });
  await sees(page, /Glass carries 62.kg; its limit is 40.kg/);
  await page.mouse.up();
  assert.equal(await status(page), "1 × Steel: 0 mm from the front, 0 mm from the left, 1,000 mm up");
  await saved(page);
  await page.keyboard.press("Control+z");
  await page.getByText("This plan breaks a rule").waitFor({ state: "detached" });
  await page.keyboard.press("Control+y");
  await saved(page);
  await page.reload();
  await sees(page, "This plan breaks a rule");
  await button(page, "Print…").click();
  await page.locator(".report .warning").nth(2).waitFor();
});

test("by keyboard a piece is moved, locked and planned around, taken out and put back", async (page) => {
  await adjustSlabs(page);
  await press(page, "n", "n", "ArrowRight", "ArrowRight", "l", "ArrowRight");
  await sees(page, "Unlock it first.");
  assert.match(await status(page), /^1 × Steel: 7,000 mm/);
  await cell(page, 1, "Quantity").fill("2");
  await plan(page);
  await sees(page, "All 3 pieces are loaded.");
  await button(page, "Adjust").click();
  await press(page, "p");
  assert.match(await status(page), /^1 × Steel: 7,000 mm/);
  await press(page, "l", "Delete");
  await sees(page, "Taken out by hand");
  const [target, view] = [await along(page, 9), await page.locator("canvas").boundingBox()];
  await page.locator(".leftovers li").dragTo(page.locator("canvas"), { targetPosition: { x: target.x - view.x, y: target.y - view.y } });
  await sees(page, "All 3 pieces are loaded.");
  await page.getByLabel("Send to…").selectOption({ label: "Another container" });
  await sees(page, "2 × 40 ft container");
});

test(
  "a finger selects a piece and drags it",
  async (page) => {
    await adjustSlabs(page);
    const [from, to] = [await along(page, 4), await along(page, 12.5)];
    await page.touchscreen.tap(from.x, from.y);
    const session = await page.context().newCDPSession(page);
    for (const [type, touchPoints] of [["touchStart", [from]], ["touchMove", [to]], ["touchEnd", []]]) {
      await session.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await sees(page, /Steel: 10,032.mm from the front/);
  },
  { device: TABLET },
);

test("a small change to the order leaves most pieces where they were", async (page) => {
  await allow(page, "2 seconds");
  await plan(page);
  await cell(page, 7, "Quantity").fill("95");
  await button(page, "Update the plan").click();
  await sees(page, /4[5-8]\d of 485 pieces stayed where they were/);
  await sees(page, "All 485 pieces are loaded.");
});

test("an item is hidden, found by name, and cut away", async (page) => {
  await adjustSlabs(page);
  await button(page, "See inside").click();
  const whole = await orangeShare(page);
  await page.getByRole("checkbox", { name: "Steel" }).uncheck();
  assert.ok((await orangeShare(page)) < whole / 10);
  await button(page, "Show all").click();
  await page.getByLabel("Find an item").fill("stee");
  await sees(page, "1 in load 1");
  assert.ok((await orangeShare(page)) > whole / 2);
  await page.getByLabel("Cut from the door").fill("80");
  assert.ok((await orangeShare(page)) < whole / 10);
});

test("the report has the reference, numbered steps in words, and a sheet for each pallet pattern", async (page) => {
  await typeCargo(page, [["Case", 600, 400, 400, 40, 10]]);
  await page.getByLabel("Put the cargo on pallets first").check();
  await allow(page, "1 second");
  await plan(page);
  await button(page, "Print…").click();
  await page.getByLabel("Reference").fill("PO <7>");
  await page.getByLabel("Notes").focus();
  await page.locator(".report dd", { hasText: "PO <7>" }).waitFor();
  assert.match(await page.locator(".report .steps li").first().textContent(), /^1Pallets? 1.* with \d+ × Case.*against the front wall/);
  const titles = await page.locator(".report h2").allTextContents();
  assert.deepEqual(titles.slice(0, 3), ["Loading report", "Load 1 of 1, 40 ft container", "Steps: Load 1 of 1, 40 ft container"]);
  assert.match(titles[3], /^Pallets? .* of 3$/);
  for (const format of ["A4", "Letter"]) {
    assert.equal((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length, titles.length);
  }
});
