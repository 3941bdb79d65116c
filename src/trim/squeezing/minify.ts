import { minify_sync, type MinifyOptions } from "terser";
import { findSyntaxProblems } from "../../host/espruino-syntax.js";
import { aliasNames, aliasThis } from "./aliases.js";
import { pinBlocks, withBlocks } from "./blocks.js";
import { dropDead, PRIVATE } from "./dead-code.js";
import { inlineSingleCall } from "./single-calls.js";
import { dropCopy } from "./copies.js";
import { reuseVariables } from "./reuse.js";

const OPTIONS: MinifyOptions = {
  ecma: 5,
  toplevel: true,
  // Espruino copies a function that is made inside another at every call, so terser may move none.
  // Nor may it inline one with variables: it declares those last, and Espruino does not hoist.
  compress: {
    passes: 2,
    reduce_funcs: false,
    inline: 1,
    pure_getters: true,
    keep_fargs: false,
    drop_debugger: false,
  },
  format: { ascii_only: true, wrap_func_args: false },
};

function untilSteady(code: string, step: (code: string) => string): string {
  const next = step(code);
  return next === code ? code : untilSteady(next, step);
}

/** Makes a module as small as it gets. Private fields, which start with `_`, get one letter. */
export function minifyForEspruino(source: string): string {
  let code = pinBlocks(source);
  for (let compressed; code !== compressed;) {
    compressed = minify_sync(code, { ...OPTIONS, mangle: false }).code!;
    code = untilSteady(untilSteady(dropDead(compressed), inlineSingleCall), dropCopy);
  }
  const compress = { defaults: false, join_vars: true, sequences: true };
  const mangle = { properties: { regex: PRIVATE } };
  code = reuseVariables(untilSteady(aliasNames(aliasThis(code)), dropCopy));
  code = withBlocks(minify_sync(code, { ...OPTIONS, compress, mangle }).code!);
  const [problem] = findSyntaxProblems(code);
  if (problem) throw new Error(`minifying left ${problem.what}, which Espruino cannot run`);
  return code;
}
