// The module `lcd`. Each driver is the body of a getter, so from flash one costs next to nothing
// until it is used; then it takes the getter's place.

import { minify_sync } from "terser";
import { importSource } from "./import-source.mjs";

const { parseEs5 } = /** @type {typeof import("../src/trim/for-build.js")} */ (
  await importSource("trim/for-build")
);

/** The functions of `src/device/common`, which the drivers share here. */
const SHARED = ["fail", "inRange", "oneOf", "wait"];

/** @param {string} code @returns {{ own: string, shared: Map<string, string> }} */
export function splitShared(code) {
  const shared = new Map();
  let own = code;
  for (const node of parseEs5(code).body.reverse()) {
    if (node.type !== "FunctionDeclaration" || !SHARED.includes(node.id.name)) continue;
    shared.set(node.id.name, code.slice(node.start, node.end));
    own = own.slice(0, node.start) + own.slice(node.end);
  }
  return { own, shared };
}

/**
 * @param {[name: string, code: string][]} drivers without the shared functions
 * @param {Map<string, string>} shared
 */
export function allInOne(drivers, shared) {
  const parameters = ["exports", ...SHARED].join(", ");
  const getters = drivers.map(
    ([name, code]) =>
      `get ${name}() {\nreturn load(this, "${name}", function (${parameters}) {\n${code}\n});\n}`,
  );
  return `function load(lcd, CHIP, define) {
var exports = {};
${SHARED.map((name) => shared.get(name)).join("\n")}
define(${parameters});
Object.defineProperty(lcd, CHIP, { value: exports });
return exports;
}
module.exports = {\n${getters.join(",\n")}\n};\n`;
}

/** The drivers are minified already, and another look at them could move a function. @param {string} code */
export function minifyAllInOne(code) {
  const compress = {
    defaults: false,
    unused: true,
    keep_fargs: false,
    booleans: true,
    sequences: true,
    join_vars: true,
  };
  const format = { ascii_only: true, wrap_func_args: false };
  return minify_sync(code, { ecma: 5, toplevel: true, compress, format }).code ?? "";
}
