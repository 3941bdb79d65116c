import { renameSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";

/**
 * Loads a host module from its TypeScript, for the checks that the build shares with the command.
 * @param {string} path below `src`, without its extension
 * @returns {Promise<unknown>}
 */
export function importSource(path) {
  // From here the module finds its packages.
  const outfile = resolve(`.cache/${path}.mjs`);
  // Another process of the tests may be loading the same file.
  const draft = `${outfile}.${process.pid}`;
  buildSync({
    entryPoints: [`src/${path}.ts`],
    outfile: draft,
    bundle: true,
    format: "esm",
    packages: "external",
  });
  renameSync(draft, outfile);
  return import(pathToFileURL(outfile).href);
}
