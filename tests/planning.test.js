import assert from "node:assert/strict";
import { allow, button, cell, orangeShare, pageTests, plan, saved, sees, typeCargo } from "./site.js";

const test = pageTests();

/** Too much for one container, so that the search goes on until it is stopped. */
async function startLongRun(page) {
  await cell(page, 4, "Quantity").fill("500");
  await button(page, "Fill what I have").click();
  await allow(page, "5 minutes");
  await button(page, "Plan").click();
  await sees(page, "Best so far");
}

test("the first visit's example plans with one click, and its pieces are drawn", async (page) => {
  assert.equal(await orangeShare(page), 0);
  await plan(page);
  await sees(page, "1 × 40 ft container");
  await sees(page, /All \d+ pieces are loaded/);
  assert.ok((await orangeShare(page)) > 0.002);
});

test("typed cargo goes into a chosen preset, and what is left has its reason", async (page) => {
  await typeCargo(page, [
    ["Pallet", 1200, 1000, 2000, 13, 500],
    ["Mast", 7000, 100, 100],
    ["Cube", 2300, 2300, 2300],
    ["Press", 1000, 1000, 1000, 1, 30000],
  ]);
  await page.getByLabel("Change to…").selectOption({ label: "20 ft container" });
  await allow(page, "1 second");
  await plan(page);
  await sees(page, "2 × 20 ft container");
  await sees(page, "13 loaded, 3 left behind.");
  assert.deepEqual(await page.locator(".leftovers li").allTextContents(), [
    "Cube1Does not pass the door",
    "Mast1Too large for the container",
    "Press1Too heavy for the payload",
  ]);
  const first = await page.locator(".gauges").first().textContent();
  await page.getByRole("button", { name: "2. 20 ft container" }).click();
  assert.notEqual(await page.locator(".gauges").first().textContent(), first);
});

test("Stop keeps the best plan so far, and the page answers during the run", async (page) => {
  await startLongRun(page);
  await button(page, "Top").click();
  assert.equal(await button(page, "Top").getAttribute("aria-pressed"), "true");
  await button(page, "Stop").click();
  await button(page, "Plan").waitFor();
  await sees(page, /\d+ loaded, \d+ left behind/);
  await sees(page, "No room");
});

test("an edit marks the plan as out of date, and undoing it takes the mark off", async (page) => {
  await typeCargo(page, [["Crate", 1000, 1000, 1000, 4]]);
  await plan(page);
  await cell(page, 1, "Quantity").fill("5");
  await sees(page, "This plan is out of date");
  await page.keyboard.press("Control+z");
  await page.getByText("This plan is out of date").waitFor({ state: "detached" });
  await cell(page, 1, "Quantity").fill("6");
  await button(page, "Plan again").click();
  await sees(page, "All 6 pieces are loaded.");
});

test("the job and its plan survive a reload", async (page) => {
  await typeCargo(page, [["Crate", 1000, 1000, 1000, 4], ["Drum", 600, 600, 900, 30]]);
  await plan(page);
  await saved(page);
  await page.reload();
  await sees(page, "All 34 pieces are loaded.");
  assert.equal(await cell(page, 2, "Quantity").inputValue(), "30");
  assert.equal(await page.getByText("out of date").count(), 0);
  assert.ok((await orangeShare(page)) > 0.002);
});

test("a crashed worker is reported and replaced", async (page) => {
  await startLongRun(page);
  for (const worker of page.workers()) {
    await worker.evaluate(() => setTimeout(() => reportError(new Error("out of memory")))).catch(() => {});
  }
  await sees(page, /The solver crashed and has been replaced.*out of memory/);
  await typeCargo(page, [["Crate", 1000, 1000, 1000, 4]]);
  await plan(page);
  await sees(page, "All 4 pieces are loaded.");
});

test("a job past the limit of loads is refused by name", async (page) => {
  await typeCargo(page, [["Tank", 7000, 2000, 2000, 1001]]);
  await plan(page);
  await sees(page, "more than the limit of 1,000 loads");
});

test(
  "a solver that cannot be fetched is reported",
  async (page) => {
    await plan(page);
    await sees(page, "The solver could not be loaded.");
  },
  { prepare: (context) => context.route("**/worker_bg.wasm*", (route) => route.abort()) },
);
