import { minify_sync, type MinifyOptions } from "terser";
import { findSyntaxProblems } from "../../host/espruino-syntax.js";
import { aliasNames, aliasThis } from "./aliases.js";
import { dropDead, PRIVATE } from "./dead-code.js";
import { inlineSingleCall } from "./single-calls.js";
import { dropCopy } from "./copies.js";
import { parseEs5, rewrite } from "../../host/edit.js";

const OPTIONS: MinifyOptions = {
  ecma: 5,
  toplevel: true,
  // Espruino copies a function that is made inside another at every call, so terser may move none.
  // Nor may it inline one with variables: it declares those last, and Espruino does not hoist.
  compress: { passes: 2, reduce_funcs: false, inline: 1, pure_getters: true, keep_fargs: false },
  format: { ascii_only: true, wrap_func_args: false },
};

/** Espruino passes over a block several times faster than over an expression of the same length. */
function withBlocks(code: string): string {
  return rewrite(code, parseEs5(code), (node, textOf, parent) => {
    if (node.type !== "ExpressionStatement" || parent?.type !== "BlockStatement") return;
    const { expression } = node;
    if (expression.type !== "LogicalExpression" || expression.operator !== "&&") return;
    const { left, right } = expression;
    if (right.type === "SequenceExpression" && right.expressions.length > 2)
      return `if(${textOf(left)}){${textOf(right)}}`;
  });
}

function untilSteady(code: string, step: (code: string) => string): string {
  const next = step(code);
  return next === code ? code : untilSteady(next, step);
}

/** Makes a module as small as it gets. Private fields, which start with `_`, get one letter. */
export function minifyForEspruino(source: string): string {
  let code = source;
  for (let compressed; code !== compressed;) {
    compressed = minify_sync(code, { ...OPTIONS, mangle: false }).code!;
    code = untilSteady(untilSteady(dropDead(compressed), inlineSingleCall), dropCopy);
  }
  const compress = { defaults: false, join_vars: true, sequences: true };
  const mangle = { properties: { regex: PRIVATE } };
  code = untilSteady(aliasNames(aliasThis(code)), dropCopy);
  code = withBlocks(minify_sync(code, { ...OPTIONS, compress, mangle }).code!);
  const [problem] = findSyntaxProblems(code);
  if (problem) throw new Error(`minifying left ${problem.what}, which Espruino cannot run`);
  return code;
}
