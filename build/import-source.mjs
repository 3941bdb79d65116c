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
  buildSync({
    entryPoints: [`src/${path}.ts`],
    outfile,
    bundle: true,
    format: "esm",
    packages: "external",
  });
  return import(pathToFileURL(outfile).href);
}
