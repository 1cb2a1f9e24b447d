// What scripts/release makes, unpacked or installed outside the checkout.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { brotliCompressSync } from "node:zlib";
import { unzipSync } from "fflate";
import { serve } from "../scripts/file-server.js";
import { DESKTOP, button, importAndPlan, openSite, orangeShare, saved, sees } from "./site.js";

const folder = mkdtempSync(join(tmpdir(), "loadwright-"));
const made = (extension) => join(folder, "release", readdirSync(join(folder, "release")).find((name) => name.endsWith(extension)));
let site;
before(async () => {
  execFileSync("node", ["scripts/package.js", join(folder, "release")]);
  site = await openSite(folder);
});
after(() => site.close().then(() => rmSync(folder, { recursive: true })));

const pageTest = (name, body) =>
  test(name, { timeout: 240_000 }, async () => {
    const context = await site.browser.newContext({ locale: "en-GB", serviceWorkers: "block", ...DESKTOP });
    context.setDefaultTimeout(60_000);
    await body(await context.newPage()).finally(() => context.close());
  });

pageTest("the zip is a site that works from any folder", async (page) => {
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(made(".zip"))))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  await page.goto(`${site.url}loadwright/`);
  await importAndPlan(page);
  assert.ok((await orangeShare(page)) > 0.001);
});

pageTest("a first plan needs no more than 1.3 MB with Brotli, and no file twice", async (page) => {
  const server = await serve("dist", 0);
  const addresses = new Set();
  page.context().on("request", (request) => request.url().startsWith(server.url) && addresses.add(request.url()));
  try {
    await page.goto(`${server.url}index.html`);
    await button(page, "Plan").click();
    await sees(page, "pieces are loaded.");
  } finally {
    server.close();
  }
  const files = [...addresses].map((address) => new URL(address).pathname);
  assert.ok(files.includes("/worker_bg.wasm"));
  assert.deepEqual(files, [...new Set(files)]);
  const bytes = files.reduce((sum, file) => sum + brotliCompressSync(readFileSync(join("dist", file))).length, 0);
  assert.ok(bytes <= 1_300_000, `${bytes} bytes`);
});

pageTest("the single file works from disk, with its workers, its 3D view, its storage and its languages", async (page) => {
  const [address, others] = [pathToFileURL(made(".html")).href, []];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || request.url() === address || others.push(request.url()));
  await page.goto(address);
  await importAndPlan(page);
  assert.ok((await orangeShare(page)) > 0.001);
  await saved(page);
  await page.getByLabel("Language").selectOption({ label: "Deutsch" });
  await sees(page, "Länge");
  assert.equal(await page.locator(".row input[type=text]").first().inputValue(), "Chair");
  assert.deepEqual(others, []);
});

pageTest("the npm package installs, has its types, and gives the engine and the element", async (page) => {
  const project = join(folder, "project");
  mkdirSync(project);
  const files = {
    "package.json": '{"type": "module"}',
    "main.js": `import { solve } from "loadwright";
      import "loadwright/element";
      const job = { containers: [{ id: "Box", length: 4, width: 2, height: 2 }], items: [{ id: "Cube", length: 1, width: 1, height: 1, quantity: 5 }] };
      const planner = document.createElement("load-planner");
      planner.setAttribute("src", "node_modules/loadwright/");
      Object.assign(planner, { job, plan: await solve(job, { effort: 100 }) });
      planner.addEventListener("plan", ({ detail }) => document.body.append(detail.plan.loads[0].placements.length + " placed"));
      document.body.append(planner);`,
    "index.html": `<!doctype html><script type="importmap">{"imports": {"loadwright": "./node_modules/loadwright/engine.js",
      "loadwright/element": "./node_modules/loadwright/load-planner.js"}}</script><script type="module" src="main.js"></script>`,
  };
  Object.entries(files).forEach(([name, text]) => writeFileSync(join(project, name), text));
  execFileSync("npm", ["install", "--offline", "--silent", "--no-audit", made(".tgz")], { cwd: project });
  execFileSync(resolve("node_modules/.bin/tsc"), "--noEmit --strict --allowJs --checkJs --target es2022 --module nodenext main.js".split(" "), { cwd: project, stdio: "inherit" });
  await page.goto(`${site.url}project/`);
  await sees(page, "5 placed");
  await sees(page.frameLocator("iframe"), "All 5 pieces are loaded.");
});
