import { importSource } from "../../build/import-source.mjs";

const { glassModule, parseGlass, readGlassTable } = await importSource("glass/index");

export { readGlassTable };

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

/** The rules that these messages suggest, as they can be pasted above a table. */
export const adviceIn = (messages) =>
  Array.from(messages.join("\n").matchAll(/add the rules? (.*)/g), ([, rules]) => rules);
