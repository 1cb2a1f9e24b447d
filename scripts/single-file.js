// The whole site as one HTML file, which works when it is opened from disk. There, no module,
// worker or wasm can be fetched, so each is unpacked into a Blob.

import { gzipSync } from "node:zlib";

/** @param {Buffer | string} content */
const packed = (content) => gzipSync(content, { level: 9 }).toString("base64");

/**
 * Runs in the page and in the workers.
 * @param {string} letters
 * @param {string} type
 */
function unpacked(letters, type) {
  const bytes = Uint8Array.from(atob(letters), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")), { headers: { "content-type": type } });
}

/**
 * Runs in the page.
 * @param {Record<string, string>} scripts
 * @param {string} page The name of the page's own module.
 * @param {string} wasm
 */
async function start(scripts, page, wasm) {
  /** @type {Record<string, string>} */
  const addresses = {};
  for (const [name, letters] of Object.entries(scripts)) {
    const text = (await unpacked(letters, "text/plain").text()).replace(/from '\.\/([^'?]+)[^']*'/g, (_, other) => `from '${addresses[other]}'`);
    addresses[name] = URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
  }
  Object.assign(globalThis, {
    loadwrightFiles: addresses,
    Worker: class extends Worker {
      /**
       * @param {URL} url
       * @param {WorkerOptions} [options]
       */
      constructor(url, options) {
        super(addresses[url.pathname.replace(/.*\//, "")], options);
      }
    },
  });
  await (await import(addresses[page])).default({ module_or_path: unpacked(wasm, "application/wasm") });
}

/**
 * @param {string[]} names The site's files.
 * @param {(name: string) => Buffer} read
 */
export function singleFile(names, read) {
  const named = (/** @type {RegExp} */ pattern) => names.filter((name) => pattern.test(name));
  const [[page], [wasm]] = [named(/^page-.*\.js$/), named(/^page-.*\.wasm$/)];
  // A module comes after those that it imports.
  const modules = [...named(/^snippets\/|^(device|engine|store|transfer)\.js$|\.ftl$/), page];
  const scripts = modules.map((name) => [name, packed(read(name).toString().replaceAll("import.meta.url", "location.href"))]);
  for (const [name, glue] of [["solver-worker.js", "worker"], ["files-worker.js", "files"]]) {
    const fetching = `${unpacked}\nself.importScripts = () => {};\nself.fetch = async () => unpacked("${packed(read(`${glue}_bg.wasm`))}", "application/wasm");`;
    scripts.push([name, packed([fetching, read(`${glue}.js`), read(name)].join("\n;"))]);
  }
  const icon = `data:image/svg+xml;base64,${read("icon.svg").toString("base64")}`;
  const code = `${unpacked}\n(${start})(${JSON.stringify(Object.fromEntries(scripts))}, "${page}", "${packed(read(wasm))}");`;
  return read("index.html")
    .toString()
    .replace(/<link rel="stylesheet" href="\.\/([^"]+)"[^>]*>/g, (_, name) => `<style>${read(name)}</style>`)
    .replace(/<link rel="(modulepreload|preload|manifest|apple-touch-icon)"[^>]*>|<script type="module".*?<\/script>/g, "")
    .replace('href="icon.svg"', `href="${icon}"`)
    .replace("</body>", () => `<script>${code}</script></body>`);
}
