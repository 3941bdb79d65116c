import { importSource } from "../../build/import-source.mjs";
import { glassModule, parseGlass } from "../../dist/host/sim.js";

export const { readGlassTable } = await importSource("glass/index");

export const moduleOf = (table) => glassModule(parseGlass(table));

/** What a glass module exports, with plain arrays. */
export function exportsOf(module) {
  const exports = {};
  new Function("exports", "Int16Array", module)(exports, function (cells) {
    return cells;
  });
  return exports;
}

/** The summary's wiring as `{pin: line}`. */
export const wiringOf = (summary) =>
  Object.fromEntries(
    [...summary.matchAll(/pin (\d+).* -> (\w+)/g)].map(([, pin, line]) => [pin, line]),
  );
