import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { importSource } from "./import-source.mjs";
import { findSamples, readDrivers } from "./playground-contents.mjs";

const { MODULE_SITE } = /** @type {typeof import("../src/playground/library.js")} */ (
  await importSource("playground/library")
);

const SOURCE = "src/playground";
const LOADER = "page/loader.ts";
const PAGE = "dist/host/playground.html";
const LARGEST_PAGE = 2_000_000;

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/**
 * Zod's messages in other languages would be half of the worker that starts at each edit.
 * @type {import("esbuild").Plugin}
 */
const zodInEnglish = {
  name: "zod-in-english",
  setup: ({ onLoad }) =>
    onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({
      contents: 'export { default as en } from "./en.js";',
    })),
};

/** @param {string} entry */
async function bundle(entry) {
  const { outputFiles, metafile } = await build({
    entryPoints: [`${SOURCE}/${entry}`],
    bundle: true,
    minify: true,
    format: entry === LOADER ? "esm" : "iife",
    target: "es2022",
    legalComments: "none",
    inject: entry.startsWith("board/") ? [`${SOURCE}/board/built-ins.ts`] : [],
    plugins: [zodInEnglish],
    metafile: true,
    write: false,
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** The page is passed on without its packages, so it carries their licences. @param {string[]} inputs */
function licencesOf(inputs) {
  const folders = inputs.flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  /** @type {Map<string, string[]>} */
  const holders = new Map();
  for (const folder of new Set([".", ...folders.sort()])) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const { name, license } = JSON.parse(read(`${folder}/package.json`));
    const text = file ? read(`${folder}/${file}`).trim() : license;
    holders.set(text, [...(holders.get(text) ?? []), name]);
  }
  return [...holders].map(([text, names]) => `${names.join(", ")}:\n\n${text}`).join("\n\n\n");
}

/** It lets the page run its own script and its workers, and fetch only Espruino's modules. @param {string} script */
function policyFor(script) {
  const hash = createHash("sha256").update(script).digest("base64");
  return `default-src 'none'; script-src 'sha256-${hash}' 'unsafe-eval' blob:; worker-src blob:; style-src 'unsafe-inline'; img-src data:; connect-src ${MODULE_SITE}/`;
}

/** Writes the playground as one file. The drivers, the stand-ins and the guest must be built. */
export async function buildPlayground() {
  const entries = [LOADER, "page/main.ts", "page/page.css", "board/worker.ts", "tools/worker.ts"];
  const parts = await Promise.all(entries.map(bundle));
  const [script, main, style, board, tools] = parts.map(({ text }) => text);
  if (/<!--|<\/script/i.test(script)) throw new Error("the page's script would end its element");

  /** @type {import("../src/playground/contents.js").Contents} */
  const contents = {
    samples: findSamples(),
    drivers: readDrivers(),
    bundles: { "stand-ins": read("dist/host/stand-ins.js"), guest: read("dist/host/guest.js") },
    page: main,
    workers: { board, tools },
  };
  // As plain text, the scripts would overfill the page.
  const packed = gzipSync(JSON.stringify(contents)).toString("base64");
  const licences = licencesOf(parts.flatMap(({ inputs }) => inputs)).replaceAll("-->", "->");
  /** @type {Record<string, string>} */
  const slots = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}" />`,
    style: `<style>${style}</style>`,
    scripts: [
      `<script id="contents" type="text/plain">${packed}</script>`,
      `<script type="module">${script}</script>`,
      `<!--\n${licences}\n-->`,
    ].join("\n"),
  };
  const page = read(`${SOURCE}/page/page.html`).replace(
    /<!-- (\w+) -->/g,
    (_, name) => slots[name],
  );
  const bytes = Buffer.byteLength(page);
  if (bytes > LARGEST_PAGE) throw new Error(`${PAGE} has ${bytes} bytes, over ${LARGEST_PAGE}`);
  writeFileSync(PAGE, page);
}
