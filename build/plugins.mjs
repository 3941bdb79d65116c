import { dirname, resolve } from "node:path";
import { findEspruinoProblems } from "./espruino-syntax.mjs";

/** @typedef {import("rollup").Plugin} Plugin */

/** @param {string} code */
const asUrl = (code) => `data:text/javascript,${encodeURIComponent(code)}`;

/**
 * Runs each `.table.ts` file and keeps only its exports, so that tables are written for people and
 * stored for boards. A table may import those beside it.
 * @returns {Plugin}
 */
export function precomputeTables() {
  return {
    name: "precompute-tables",
    async transform(code, id) {
      if (!id.endsWith(".table.ts")) return null;
      let linked = code;
      for (const [, path] of code.matchAll(/ from "(\.\/[\w-]+\.table)\.js"/g)) {
        const other = await this.load({ id: resolve(dirname(id), `${path}.ts`) });
        linked = linked.replace(`"${path}.js"`, () => JSON.stringify(asUrl(other.code ?? "")));
      }
      const table = await import(asUrl(linked));
      return Object.entries(table)
        .map(([name, value]) => `export var ${name} = ${JSON.stringify(value)};`)
        .join("\n");
    },
  };
}

/**
 * Fails the build on a file that Espruino cannot run.
 * @returns {Plugin}
 */
export function checkForEspruino() {
  return {
    name: "check-for-espruino",
    generateBundle(_options, bundle) {
      for (const [name, chunk] of Object.entries(bundle)) {
        if (chunk.type !== "chunk") continue;
        const problems = findEspruinoProblems(chunk.code);
        if (problems.length > 0) this.error(`${name} has ${problems.join("; ")}`);
      }
    },
  };
}

/**
 * @param {Record<string, string>} files the text of each file, by its path beside the bundle
 * @returns {Plugin}
 */
export function emitFiles(files) {
  return {
    name: "emit-files",
    generateBundle() {
      for (const [fileName, source] of Object.entries(files))
        this.emitFile({ type: "asset", fileName, source });
    },
  };
}
