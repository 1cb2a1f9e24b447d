import assert from "node:assert/strict";
import { button, cell, pageTests, plan, sees, typeCargo, upload } from "./site.js";

const test = pageTests();
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel);
const volume = async (page) => (await page.locator(".totals dd").nth(1).textContent()).replace("\u00a0", " ");

test("a row becomes a cylinder with one diameter, which the arrow keys pass through", async (page) => {
  await typeCargo(page, [
    ["Drum", 585, 585, 880, 10, 210],
    ["Crate", 1000, 1000, 1000, 1, 5],
  ]);
  await button(page, "More about this item").first().click();
  await button(page, "Cylinder").click();
  await page.getByRole("checkbox", { name: "May lie" }).check();
  await button(page, "Done").click();
  assert.equal(await cell(page, 1, "Diameter").inputValue(), "585");
  assert.equal(await cell(page, 1, "Width").count(), 0);
  assert.equal(await button(page, "May lie").getAttribute("aria-pressed"), "true");
  assert.equal(await volume(page), "3.37 m³");

  await cell(page, 2, "Width").focus();
  await page.keyboard.press("ArrowUp");
  assert.equal(await focused(page), "Row 1, Diameter");
  await page.keyboard.press("ArrowRight");
  assert.equal(await focused(page), "Row 1, Height");
});

test("a list with diameters and nested heights comes in as it is listed", async (page) => {
  const list = "Name;Qty;Diameter (mm);Height (mm);Length (mm);Nested height (mm)\nPail;20;300;380;;60\nPipe;8;114;;5800;\n";
  await button(page, "Import…").click();
  await upload(page, "Choose a file…", "round.csv", list);
  await sees(page, "Ø 300");
  await sees(page, /Nested height 60\smm/);
  await button(page, "Replace the cargo").click();
  assert.deepEqual([await cell(page, 2, "Diameter").inputValue(), await cell(page, 2, "Height").inputValue()], ["114", "5800"]);
  const pressed = (name) => button(page, name).evaluateAll((all) => all.map((it) => it.ariaPressed));
  assert.deepEqual([await pressed("May stand"), await pressed("May lie")], [["true", "false"], ["false", "true"]]);
});

test("a US van gets US axles, which are dragged in one step to undo, and advice on its tandem", async (page) => {
  await typeCargo(page, [["Pallet", 1219, 1016, 1200, 20, 900]]);
  await page.getByLabel("Change to…").selectOption({ label: "53 ft dry van" });
  await page.getByText("Axles, obstacles and more").click();
  await button(page, "Semi-trailer").click();
  assert.equal(await page.locator("[aria-invalid=true]").count(), 0);
  assert.equal(await page.getByLabel("Trailer axles, May carry").inputValue(), "15422.14");

  const position = page.getByLabel("Trailer axles, From the front");
  const typical = await position.inputValue();
  await page.locator(".side-view").evaluate((figure) => figure.scrollIntoView({ block: "center" }));
  const wheels = await page.locator(".side-view .wheels").last().boundingBox();
  const [x, y] = [wheels.x + wheels.width / 3, wheels.y + wheels.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 30, y, { steps: 4 });
  await page.mouse.up();
  const moved = Number(typical) - Number(await position.inputValue());
  assert.ok(moved > 800 && moved < 1600, `moved ${moved} mm`);
  await page.keyboard.press("Control+z");
  assert.equal(await position.inputValue(), typical);

  await plan(page);
  await sees(page, /Best with the tandem slid|tandem is best where it is/);
});
