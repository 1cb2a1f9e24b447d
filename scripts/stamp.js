// Trunk puts no hash in the names of the solver's files. This writes an id of their contents
// wherever they are referred to, so that a browser's cache never mixes two builds.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
const hash = createHash("sha256");
for (const name of ["engine.js", "solver-worker.js", "worker.js", "worker_bg.wasm"]) {
  hash.update(readFileSync(join(site, name)));
}
const build = hash.digest("hex").slice(0, 16);
for (const name of ["index.html", "engine.js", "solver-worker.js"]) {
  const path = join(site, name);
  writeFileSync(path, readFileSync(path, "utf8").replaceAll("%BUILD%", build));
}
