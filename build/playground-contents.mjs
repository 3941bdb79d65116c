// What the page takes from the rest of the project: the samples and the modules.

import { existsSync, readdirSync, readFileSync } from "node:fs";

/** @typedef {import("../src/playground/contents.js").Sample} Sample */

/** A first visit starts with the plainest. The next shows all three kinds of display. */
const LEADING = ["first-display.js", "weather"];
/** The README's segment sample is written for the first table of this page. */
const TABLE_PAGE = "docs/aip16c22.md";

/** A checkout on Windows may have other line ends than the editor gives back. @param {string} path */
const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

/** The code of a page's blocks. @param {string} page @param {string} language */
export const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, "gm"))].map(
    ([, code]) => code,
  );

/** Each is called by the modules that it requires. @returns {Sample[]} */
function readmeSamples() {
  const [table] = blocksOf(TABLE_PAGE, "csv");
  /** @type {string[]} */
  const earlier = [];
  return blocksOf("README.md", "js").map((app) => {
    const required = [...app.matchAll(/require\("(.+?)"\)/g)].map(([, name]) => name);
    const drivers = required.filter((name) => !name.endsWith("glass"));
    const name = drivers.join(" and ") || "Sample";
    earlier.push(name);
    const number = earlier.filter((other) => other === name).length;
    const title = number > 1 ? `${name}, ${number}` : name;
    return { title, group: "README", app, table: drivers.length < required.length ? table : "" };
  });
}

/** An example is a file, or a folder with `app.js` and perhaps `glass.csv`. @returns {Sample[]} */
function examples() {
  return [...new Set([...LEADING, ...readdirSync("examples")])].flatMap((name) => {
    const app = name.endsWith(".js") ? `examples/${name}` : `examples/${name}/app.js`;
    const table = `examples/${name}/glass.csv`;
    if (!existsSync(app)) return [];
    const title = name.replace(/\.js$/, "");
    return {
      title,
      group: "Examples",
      app: read(app),
      table: existsSync(table) ? read(table) : "",
    };
  });
}

/** @returns {Sample[]} */
export function findSamples() {
  return [
    ...examples(),
    ...readmeSamples(),
    { title: "Empty", group: "Your own", app: "", table: "" },
  ];
}

export function readDrivers() {
  const files = readdirSync("dist").filter((name) => name.endsWith(".min.js"));
  return Object.fromEntries(
    files.map((file) => [file.replace(".min.js", ""), read(`dist/${file}`)]),
  );
}
