import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { allow, button, cell, download, pageTests, paste, plan, sees, typeCargo, upload } from "./site.js";

const test = pageTests();
const LIST = "ACME Ltd.\nItem;Carton size;PCS;CTNS;G.W. (kg)\nChair;66x60x200;40;10;125\nLamp;30x20;18;3;9\n";

async function importFile(page, name, content) {
  await button(page, "Import…").click();
  await upload(page, "Choose a file…", name, content);
}

test("the readers are not loaded until a file is, and an xls goes from the picker to a plan", async (page) => {
  const fetched = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  await page.reload();
  await button(page, "Plan").waitFor();
  assert.ok(!fetched.some((url) => url.includes("files")));
  await importFile(page, "Order 7.xls", readFileSync("crates/formats/tests/files/list.xls"));
  await sees(page, "2 rows: 13 packages");
  await sees(page, "Weight of one has been turned into a date");
  await button(page, "Replace the cargo").click();
  assert.equal(await cell(page, 1, "Height").inputValue(), "200.5");
  assert.equal(await page.getByLabel("Job name").inputValue(), "Order 7");
  await button(page, "Plan").click();
  await sees(page, /Row 3, Weight: “\?” is not a number/);
  await cell(page, 3, "Weight").fill("12.5");
  await plan(page);
  await sees(page, "All 14 pieces are loaded.");
});

test("what a list leaves open is asked, and the answers are remembered for its layout", async (page) => {
  await importFile(page, "a.csv", LIST);
  await sees(page, "“30x20” is not three sizes");
  assert.ok(await button(page, "Replace the cargo").isDisabled());
  await button(page, "cm").click();
  await button(page, "Of the whole line").click();
  await button(page, "Replace the cargo").click();
  assert.equal(await cell(page, 1, "Weight").inputValue(), "12.5");
  assert.equal(await cell(page, 2, "Length").inputValue(), "? 30x20");

  await importFile(page, "b.csv", LIST.replace("Chair", "Desk"));
  await sees(page, /Your earlier choices.* Sizes in cm; “G.W. \(kg\)”: Weight of the line\./);
  await page.getByLabel("Column C").selectOption({ label: "Packages" });
  await sees(page, "1 row: 40 packages");
  await page.getByLabel("Keep all upright").uncheck();
  await button(page, "Add to the cargo").click();
  assert.equal(await cell(page, 3, "Quantity").inputValue(), "40");
  const ways = (row) => cell(page, row, "Name").locator("xpath=ancestor::*[contains(@class,'row')][1]").locator(".switch[aria-pressed=true]").count();
  assert.equal((await ways(3)) - (await ways(1)), 2);
  await page.keyboard.press("Control+z");
  assert.equal(await cell(page, 3, "Name").inputValue(), "");
});

test("a remembered unit is not applied to a list that it does not suit", async (page) => {
  const list = (size) => `Item;Carton size;CTNS;G.W./CTN (kg)\nLamp;${size};10;12\n`;
  await importFile(page, "a.csv", list("60x40x30"));
  await button(page, "cm").click();
  await button(page, "Replace the cargo").click();
  await importFile(page, "b.csv", list("600x400x300"));
  await sees(page, "do not suit this list");
  assert.ok(await button(page, "Replace the cargo").isDisabled());
  await button(page, "mm").click();
  await sees(page, "1 row: 10 packages, 0.72 m³");
});

test("rival columns are asked about, unused ones are named, and codes, customer and limits arrive", async (page) => {
  const header = "SKU;EAN;Name;Customer;Qty;Case Qty;Case size (mm);Case weight (kg);Tiltable;Max load (kg);Colour;Fragile";
  await importFile(page, "a.csv", `${header}\nL-1;5901234123457;Lamp;North shop;240;24;60x40x30;12;yes;50;red;no\nS-2;4006381333931;Stool;South shop;32;8;80x50x45;20;no;;blue;yes\n`);
  await sees(page, "What does “Case Qty” hold?");
  await button(page, "Pieces in one").click();
  await sees(page, "Row 2: 12 kg in 60 × 40 × 30 mm is denser than lead. Did you mean cm?");
  await button(page, "cm").click();
  await sees(page, "2 rows: 14 packages");
  await sees(page, "Columns not used: K “Colour”, L “Fragile”.");
  await sees(page, "Column L (“Fragile”) looks like a handling limit");
  assert.ok(!(await page.getByLabel("Keep all upright").isChecked()));
  await button(page, "Replace the cargo").click();
  await page.locator(".row [id$=details]").first().click();
  for (const [field, value] of [["Article no.", "L-1"], ["Barcode", "5901234123457"], ["Customer", "North shop"], ["May carry", "50"]]) {
    assert.equal(await cell(page, 1, field).inputValue(), value);
  }
});

test("a typed row that makes no sense is asked about, and mended with one press", async (page) => {
  await typeCargo(page, [["Tiles", "120", "80", "145", "2", "600"]]);
  await sees(page, "Row 1: 600 kg in 120 × 80 × 145 mm is denser than lead. Did you mean cm?");
  await button(page, "Yes, cm").click();
  await sees(page, "2.78 m³");
  assert.equal(await page.getByText("Did you mean").count(), 0);
});

test("hidden rows are asked about for each file anew", async (page) => {
  const bytes = readFileSync("crates/formats/tests/files/look.xlsx");
  for (const [answer, totals] of [["Leave it out", "4 rows: 17 packages"], ["Load what is hidden", "5 rows: 24 packages"]]) {
    await importFile(page, "a.xlsx", bytes);
    await sees(page, "Row 4 has cargo, and is hidden in the file.");
    await button(page, answer).click();
    await sees(page, totals);
    await button(page, "Replace the cargo").click();
  }
  assert.equal(await cell(page, 3, "Name").inputValue(), "Old model");
});

test("cells pasted with their header, and a dropped file, open the preview", async (page) => {
  await paste(cell(page, 1, "Name"), "Menge\tBezeichnung\tMaße (cm)\n4\tKiste\t120x80x95\n");
  await sees(page, "1 row: 4 packages");
  await button(page, "Close").click();
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["PK\x03\x04 no more"], "broken.xlsx"));
    return data;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await sees(page, "The file is damaged");
  assert.equal(await cell(page, 1, "Name").inputValue(), "Fridge-freezer");
});

test("the input XML of the thesis opens as a job, and plans", async (page) => {
  await button(page, "Import…").click();
  await upload(page, "Choose a file…", "boxes.xml", readFileSync("crates/fuzz/seeds/xml/boxes.xml"));
  await page.waitForFunction(() => document.querySelector(".row input[type=text]").value === "Kėdės & stalai");
  await button(page, "Plan").click();
  await sees(page, "All 54 pieces are loaded.");
});

test("the template imports as it is", async (page) => {
  await button(page, "Import…").click();
  const template = await download(page, () => button(page, "Download a template").click());
  await upload(page, "Choose a file…", template.name, template.bytes);
  await sees(page, "2 rows: 108 packages");
});

test("a plan is exported in every form, and its job file and its XML open again", async (page) => {
  await typeCargo(page, [["=Crate", 1000, 1000, 1000, 4, 50], ["Mast", 20000, 100, 100]]);
  await page.getByLabel("Job name").fill("A/B");
  await allow(page, "1 second");
  await plan(page);
  const exported = async (name) => {
    await button(page, "Export").click();
    return download(page, () => page.getByRole("button", { name }).click());
  };
  const file = await exported(/^Job file/);
  assert.equal(file.name, "A-B.loadwright.json");
  assert.match((await exported(/^CSV/)).bytes.toString(), /\n1,1,4,"'=Crate","","upright",/);
  assert.equal((await exported(/^Excel/)).bytes.toString("latin1", 0, 2), "PK");
  assert.equal((await exported(/^3D model/)).bytes.toString("latin1", 0, 4), "glTF");
  const { data } = PNG.sync.read((await exported(/^Picture/)).bytes);
  assert.ok(data.some((red, at) => at % 4 === 0 && red > 80 && data[at + 2] - red > 80), "a blue piece is in it");
  const xml = await exported(/^Result XML/);

  await button(page, "Export").click();
  await page.getByRole("button", { name: /^Leftovers/ }).click();
  await sees(page, "No plan yet");
  assert.deepEqual([await cell(page, 1, "Name").inputValue(), await cell(page, 2, "Name").inputValue()], ["Mast", ""]);
  await importFile(page, xml.name, xml.bytes);
  await sees(page, "All 4 pieces are loaded.");
  await importFile(page, file.name, file.bytes);
  await sees(page, "4 loaded, 1 left behind.");
  assert.deepEqual((await exported(/^Job file/)).bytes, file.bytes);
});
