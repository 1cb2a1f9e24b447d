import assert from "node:assert/strict";
import { TABLET, button, download, frames, pageTests, plan, sees, upload } from "./site.js";

const test = pageTests();
const container = { id: "20ft", length: 5898, width: 2350, height: 2390, door: { width: 2340, height: 2280 } };

async function planned(page, item, limits = {}) {
  await button(page, "Import…").click();
  await upload(page, "Choose a file…", "job.json", JSON.stringify({ containers: [{ ...container, limits }], items: [item] }));
  await page.locator("dialog[open]").waitFor({ state: "detached" });
  await plan(page);
}

test("a roll is chocked when laid down, and the exports say what it is", async (page) => {
  await planned(page, { id: "Roll", diameter: 2000, height: 2000, weight: 900, vertical: ["height", "diameter"] });
  await button(page, "Adjust").click();
  for (const key of ["n", "t"]) await page.locator("canvas").press(key);
  await sees(page, /It needs \d chocks?/);
  assert.equal(await page.locator(".complaints").count(), 0);

  await button(page, "Export").click();
  await page.getByRole("button", { name: "Result XML" }).click();
  await sees(page, "This format has only separate boxes");
  const { bytes } = await download(page, () => page.getByRole("button", { name: "CSV" }).click());
  assert.match(bytes.toString(), /"lying along".*,2000,"x"\r\n/);
  assert.match(bytes.toString(), /"Side of the piece"/);
});

test(
  "nested trays fill less than the container, show their limit, and are loaded by the stack",
  async (page) => {
    const tray = { id: "Tray", length: 600, width: 400, height: 120, nested_height: 25, quantity: 60, vertical: ["height"] };
    await planned(page, { ...tray, amounts: { points: 2 } }, { points: 500 });
    assert.equal(await page.locator(".gauges.limits strong").textContent(), "120 of 500");
    assert.ok(parseFloat(await page.locator(".gauge strong").first().textContent()) < 5.3);
    await button(page, "Load…").click();
    await button(page, "Start loading here").click();
    await frames(page);
    assert.match(await page.locator(".loader .how").textContent(), /nested in/);
  },
  { device: TABLET },
);
