import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { pageTests } from "./site.js";

const test = pageTests();
const loadwright = (input, ...words) =>
  JSON.parse(execFileSync(`${process.env.CARGO_TARGET_DIR ?? "target"}/debug/loadwright`, words, { input }));
const generated = (...words) => loadwright("", "generate", ...words);

const solve = (page, job, options) =>
  page.evaluate(
    async ([job, options]) => {
      const { solve } = await import("./engine.js");
      return solve(job, options).catch(({ name, message }) => ({ name, message }));
    },
    [job, options],
  );

test("the same effort gives the same plan natively and in wasm, with any number of workers", async (page) => {
  for (const job of [generated("--types", "12"), generated("--types", "60", "--support", "0")]) {
    const native = loadwright(JSON.stringify(job), "solve", "-", "--effort", "12000", "--seed", "7");
    for (const workers of [1, 3]) assert.deepEqual(await solve(page, job, { effort: 12000, seed: 7, workers }), native);
  }
});

test("onPlan hears of better plans, and a stop resolves to the last", async (page) => {
  const [sizes, last] = await page.evaluate(async (job) => {
    const { solve } = await import("./engine.js");
    const volume = (plan) => plan.loads[0].placements.reduce((sum, p) => sum + p.length * p.width * p.height, 0);
    const [stopper, sizes] = [new AbortController(), []];
    const onPlan = (plan) => sizes.push(volume(plan)) && sizes.at(-1) > sizes[0] && stopper.abort();
    return [sizes, volume(await solve(job, { seconds: 600, signal: stopper.signal, onPlan }))];
  }, generated("--types", "50"));
  assert.ok(sizes.at(-1) > sizes[0]);
  assert.equal(last, sizes.at(-1));
});

test("bad jobs and options are refused with their place and cause", async (page) => {
  const job = generated("--types", "3");
  const refusal = async (job, options) => {
    const { name, message } = await solve(page, job, options);
    return `${name}: ${message}`;
  };
  assert.match(await refusal({ ...job, rules: { min_suport: 1 } }), /^InputError: rules.min_suport.*unknown field/);
  assert.match(await refusal({ ...job, rules: { min_support: NaN } }), /^InputError: min_support: NaN/);
  assert.match(await refusal(job, { method: "magic" }), /^InputError: .*"magic"/);
  assert.match(await refusal(job, { seconds: -1 }), /^InputError: options.seconds/);
  assert.match(await refusal(job, { second: 1 }), /^InputError: options.second: there is no such option/);
  assert.equal((await solve(page, job, { effort: 0 })).format, "loadwright-plan");
});
