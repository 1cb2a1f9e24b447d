import assert from "node:assert/strict";
import { TABLET, button, frames, orangeShare, pageTests, picture, plan, sees, typeCargo } from "./site.js";

const test = pageTests();

/** Two slabs that fill the container: a blue one at the front, and an orange one at the door. */
async function planSlabs(page) {
  await typeCargo(page, [["Front", 7000, 2300, 2200, 1, 900], ["Rear", 5000, 2300, 2200, 1, 700]]);
  await plan(page);
  await page.locator("canvas").scrollIntoViewIfNeeded();
  await picture(page);
}

async function middle(page) {
  const { x, y, width, height } = await page.locator("canvas").boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function changesPicture(page, action) {
  const before = await picture(page);
  await action();
  return !before.data.equals((await picture(page)).data);
}

test("a click tells what a piece is, from each viewpoint", async (page) => {
  await planSlabs(page);
  const { x, y } = await middle(page);
  for (const [viewpoint, offset, name] of [["Top", -150, "Front"], ["Side", 150, "Rear"], ["Door", 0, "Rear"]]) {
    await button(page, viewpoint).click();
    await page.mouse.click(x + offset, y);
    assert.equal((await page.locator(".piece h3").textContent()).trim(), name);
  }
  await sees(page, "5,000 × 2,300 × 2,200 mm");
});

test("the mouse orbits, pans and zooms", async (page) => {
  await planSlabs(page);
  const { x, y } = await middle(page);
  const drag = (button) => async () => {
    await page.mouse.move(x, y);
    await page.mouse.down({ button });
    await page.mouse.move(x + 40, y + 10, { steps: 3 });
    await page.mouse.up({ button });
  };
  assert.ok(await changesPicture(page, drag("left")));
  assert.ok(await changesPicture(page, drag("right")));
  const before = await orangeShare(page);
  await page.mouse.wheel(0, 400);
  await frames(page);
  assert.ok((await orangeShare(page)) < before / 2);
});

test(
  "one finger orbits, two pinch, and a tap picks",
  async (page) => {
    await planSlabs(page);
    const { x, y } = await middle(page);
    const touch = await page.context().newCDPSession(page);
    const swipe = async (...steps) => {
      for (const [index, offsets] of steps.entries()) {
        const touchPoints = offsets.map((offset, id) => ({ x: x + offset, y, id }));
        await touch.send("Input.dispatchTouchEvent", { type: index ? "touchMove" : "touchStart", touchPoints });
      }
      await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    assert.ok(await changesPicture(page, () => swipe([0], [20], [40])));
    const before = await orangeShare(page);
    await swipe([-120, 120], [-90, 90], [-60, 60]);
    assert.ok((await orangeShare(page)) < before / 2);
    await page.touchscreen.tap(x, y);
    await page.locator(".piece").waitFor();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), TABLET.viewport.width);
  },
  { device: TABLET },
);

test("the slider and the play button follow the loading order", async (page) => {
  await planSlabs(page);
  await page.getByRole("slider").fill("1");
  await sees(page, "1 of 2");
  assert.equal(await orangeShare(page), 0);
  await button(page, "Play the loading order").click();
  await page.locator(".piece").waitFor({ state: "detached" });
  assert.ok((await orangeShare(page)) > 0.02);
});

test(
  "20,000 pieces take one draw call, and nothing is drawn while nothing changes",
  async (page) => {
    await typeCargo(page, [["Small", 140, 140, 140, 20000]]);
    await plan(page);
    await sees(page, "All 20,000 pieces are loaded.");
    await frames(page);
    assert.deepEqual(await page.evaluate(() => window.drawn.splice(0).slice(-3, -2)), [20000]);
    for (let idle = 0; idle < 10; idle++) await frames(page);
    assert.deepEqual(await page.evaluate(() => window.drawn), []);
  },
  {
    prepare: (context) =>
      context.addInitScript(() => {
        const draw = WebGL2RenderingContext.prototype.drawArraysInstanced;
        window.drawn = [];
        WebGL2RenderingContext.prototype.drawArraysInstanced = function (...parts) {
          window.drawn.push(parts[3]);
          draw.apply(this, parts);
        };
      }),
  },
);

test("the view comes back after a lost WebGL context", async (page) => {
  await planSlabs(page);
  await page.locator("canvas").evaluate(async (canvas) => {
    const control = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    const next = (name) => new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve)));
    control.loseContext();
    await next("webglcontextlost");
    control.restoreContext();
    await next("webglcontextrestored");
  });
  assert.ok((await orangeShare(page)) > 0.02);
});

test(
  "without WebGL2 the page says so and still gives the plan",
  async (page) => {
    await sees(page, "This browser has no WebGL2");
    await typeCargo(page, [["Crate", 1000, 1000, 1000, 4]]);
    await plan(page);
    await sees(page, "All 4 pieces are loaded.");
    await button(page, "Previous piece").click();
    await sees(page, /^From the front$/);
  },
  {
    prepare: (context) =>
      context.addInitScript(() => {
        HTMLCanvasElement.prototype.getContext = () => null;
      }),
  },
);

test("the theme can be switched, and is remembered", async (page) => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await button(page, "Switch between light and dark").click();
  await page.reload();
  await button(page, "Plan").waitFor();
  assert.notEqual(await background(), light);
});
