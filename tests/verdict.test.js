import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { allow, button, orangeShare, pageTests, plan, sees, typeCargo, upload } from "./site.js";

const test = pageTests();
const fixture = (name) => readFileSync(new URL(`fixtures/${name}.json`, import.meta.url));
const texts = async (locator) => (await locator.allTextContents()).map((text) => text.replace(/\s+/g, " ").trim());

async function openFile(page, name, content) {
  await button(page, "Import…").click();
  await upload(page, "Choose a file…", name, content);
}

/** A job file whose proven plan has its cartons as a sheer wall at the front of the container. */
function sheerWall() {
  const file = JSON.parse(fixture("file-4"));
  const { draft, planned: [job, stored] } = file.data;
  const sizes = { length: 500, width: 2350, height: 500 };
  const carton = { id: "Carton", ...sizes, quantity: 8, weight: 250 };
  draft.items[0].cells = Object.fromEntries(Object.entries(carton).map(([field, value]) => [field, String(value)]));
  job.items = [carton];
  stored.optimal = true;
  stored.loads[0].placements = [0, 500].flatMap((x) => [0, 500, 1000, 1500].map((z) => ({ item: "Carton", x, y: 0, z, ...sizes })));
  return JSON.stringify(file);
}

test("a bad stow has no green badge, and each finding shows its pieces", async (page) => {
  await openFile(page, "wall.json", sheerWall());
  await sees(page, "2 faults in the stow");
  await sees(page, "Fewest containers");
  assert.equal(await page.locator(".badge.good").count(), 0);
  assert.deepEqual(await texts(page.locator(".stowage .fault")), [
    "Out of balance: the weight is 41.5% ahead of the middle. 8 × Carton",
    "Can slide and fall. Restow, or secure with a net or straps. 2 × Carton",
  ]);
  const shares = [await orangeShare(page)];
  for (const name of [/^Can slide/, /^Out of balance/, /^Out of balance/]) {
    await page.getByRole("button", { name }).click();
    shares.push(await orangeShare(page));
  }
  const [before, two, eight, after] = shares;
  assert.ok(before === 0 && two > 0.002 && eight > two && after === 0, String(shares));
  await button(page, "Print…").click();
  await sees(page, "Faults in load 1.");
  assert.match((await texts(page.locator(".report .findings")))[0], /Out of balance.*Can slide and fall/);
});

test("beds are said in the result, the steps and the report", async (page) => {
  await openFile(page, "coils.json", fixture("file-4"));
  await sees(page, "No fault found in the stow.");
  await sees(page, /Set each on a timber bed 1,875\smm long/);
  await sees(page, /Floor: at most 4,800\skg\/m, of 4,800\skg\/m allowed/);
  await page.getByText("3 steps").click();
  await sees(page, /524\smm from the front, .* on a timber bed 1,875\smm long/);
  await button(page, "Print…").click();
  await page.locator(".report .findings").waitFor();
  assert.equal(await page.locator(".report").getByText(/on a timber bed 1,875\smm long/).count(), 4);
});

test("a stored plan that overloads an axle after a stop opens marked, with each leg", async (page) => {
  await openFile(page, "drops.json", fixture("file-3-overloaded"));
  await sees(page, /After stop 1: Front axle at 5,337\skg; the limit is 5,000\skg/);
  assert.deepEqual(await texts(page.locator(".legs tbody :is(th, td)")), ["At departure", "4,051 kg", "10,949 kg", "After stop 1", "5,337 kg", "6,663 kg"]);
  assert.deepEqual(await texts(page.locator(".legs .over")), ["5,337 kg"]);
  assert.deepEqual([await page.locator(".badge.bad").count(), await page.locator(".badge.good").count()], [1, 0]);
});

test("new rows stand upright, and tipping is offered where it saves a container", async (page) => {
  await typeCargo(page, [["Cabinet", 1150, 1150, 1500, 24, 40]]);
  await allow(page, "1 second");
  await plan(page);
  await sees(page, "2 × 40 ft container");
  await sees(page, "1 × 40 ft container would do, if these may be tipped over: Cabinet.");
  await button(page, "Allow tipping").click();
  await page.getByRole("heading", { name: "1 × 40 ft container" }).waitFor();
  assert.equal(await page.getByRole("button", { name: "May lie on its side" }).first().getAttribute("aria-pressed"), "true");
  assert.equal(await page.getByText("out of date").count(), 0);

  await button(page, "More about this item").first().click();
  await page.getByRole("dialog").getByLabel("Kind").selectOption({ label: "Pallet" });
  await button(page, "Done").click();
  await plan(page);
  await page.getByRole("heading", { name: "2 × 40 ft container" }).waitFor();
});

test("where the fewest containers squash the cargo, one more is offered", async (page) => {
  await typeCargo(page, [["Basket", 1200, 1170, 1100, 20, 20], ["Bolts", 1200, 1170, 1100, 20, 400]]);
  await button(page, "More about this item").first().click();
  await page.getByLabel("Must stand on the floor").check();
  await button(page, "Done").click();
  await plan(page);
  await sees(page, /^Squashed under heavier cargo/);
  await sees(page, "This stow is the price of the fewest containers. In 2 × 40 ft container it has no fault.");
  await button(page, "Use one more").click();
  await page.getByRole("heading", { name: "2 × 40 ft container" }).waitFor();
  await sees(page, "No fault found in the stow.");
  await page.locator("summary .badge", { hasText: "Extra containers" }).waitFor();
  assert.equal(await page.getByText("out of date").count(), 0);
});

test("a preset's floor gets heavy pieces their beds, and a good stow its green badge", async (page) => {
  await typeCargo(page, [["Coil", 1100, 1660, 1100, 2, 9000]]);
  await page.getByLabel("Change to…").selectOption({ label: "20 ft container" });
  await plan(page);
  await sees(page, /Set each on a timber bed 1,875\smm long/);
  await page.locator(".badge.good").waitFor();
});
