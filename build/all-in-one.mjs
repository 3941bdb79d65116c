// The module `lcd`. Each driver is the body of a getter, so from flash one costs next to nothing
// until it is used; then it takes the getter's place.

import { minify_sync } from "terser";
import { importSource } from "./import-source.mjs";

const { parseEs5, rewrite } = /** @type {typeof import("../src/trim/for-build.js")} */ (
  await importSource("trim/for-build")
);

/** The functions of `src/device/common`, which the drivers share here. */
const SHARED = ["fail", "isNumeric", "numberOf", "isNoNumber", "inRange", "oneOf", "wait"];
/** Those that start an error with the chip's name. Shared, they get it with their first argument. */
const CHECKS = ["fail", "inRange", "oneOf"];

/** @param {string} code @returns {{ own: string, shared: Map<string, string> }} */
export function splitShared(code) {
  const shared = new Map();
  const own = rewrite(code, parseEs5(code), (node, textOf) => {
    if (node.type === "FunctionDeclaration" && SHARED.includes(node.id?.name ?? "")) {
      shared.set(node.id?.name, code.slice(node.start, node.end).replace('CHIP + ": " + ', ""));
      return "";
    }
    if (node.type === "CallExpression" && CHECKS.includes(textOf(node.callee)))
      return `${textOf(node.callee)}(chip + ${node.arguments.map(textOf).join(", ")})`;
  });
  return { own, shared };
}

/**
 * Each scope around a function costs that function a block, so the getter is the only one.
 * @param {[name: string, code: string][]} drivers without the shared functions
 * @param {Map<string, string>} shared
 */
export function allInOne(drivers, shared) {
  const getters = drivers.map(
    ([name, code]) => `get ${name}() {
var exports = {}, chip = "${name}: ";
${code}
Object.defineProperty(this, "${name}", { value: exports });
return exports;
}`,
  );
  return `${SHARED.map((name) => shared.get(name)).join("\n")}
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
