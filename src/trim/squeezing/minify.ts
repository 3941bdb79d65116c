import type { AnyNode, SequenceExpression } from "acorn";
import { minify_sync, type MinifyOptions } from "terser";
import { findSyntaxProblems } from "../../host/espruino-syntax.js";
import { aliasNames, aliasThis } from "./aliases.js";
import { dropDead, PRIVATE } from "./dead-code.js";
import { inlineSingleCall } from "./single-calls.js";
import { dropCopy, reuseParameter } from "./copies.js";
import { parseEs5, rewrite } from "../../host/edit.js";

const OPTIONS: MinifyOptions = {
  ecma: 5,
  toplevel: true,
  // Espruino copies a function that is made inside another at every call, so terser may move none.
  // Nor may it inline one with variables: it declares those last, and Espruino does not hoist.
  compress: { passes: 2, reduce_funcs: false, inline: 1, pure_getters: true, keep_fargs: false },
  format: { ascii_only: true, wrap_func_args: false },
};

/** The two sides of `test && (steps)` or of `test || (steps)`. */
function guardedSteps(
  node: AnyNode,
  operator: string,
): { left: AnyNode; right: SequenceExpression } | undefined {
  if (node.type !== "LogicalExpression" || node.operator !== operator) return;
  const { left, right } = node;
  return right.type === "SequenceExpression" ? { left, right } : undefined;
}

/** Espruino passes over a block several times faster than over an expression of the same length. */
function withBlocks(code: string): string {
  return rewrite(code, parseEs5(code), (node, textOf, parent) => {
    if (parent?.type !== "BlockStatement") return;
    if (node.type === "ExpressionStatement") {
      const steps = guardedSteps(node.expression, "&&");
      if (steps && steps.right.expressions.length > 2)
        return `if(${textOf(steps.left)}){${textOf(steps.right)}}`;
    }
    // A loop may pass over its steps at every turn, so there two are enough.
    if (node.type === "ForStatement" && node.body.type === "ExpressionStatement") {
      const { expression } = node.body;
      const all = expression.type === "SequenceExpression" ? expression.expressions : [];
      const steps = all.length === 2 && guardedSteps(all[1], "||");
      const head = code.slice(node.start, node.body.start);
      if (steps)
        return `${head}if(${textOf(all[0])},!(${textOf(steps.left)})){${textOf(steps.right)}}`;
    }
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
  code = untilSteady(code, reuseParameter);
  code = untilSteady(aliasNames(aliasThis(code)), dropCopy);
  code = withBlocks(minify_sync(code, { ...OPTIONS, compress, mangle }).code!);
  const [problem] = findSyntaxProblems(code);
  if (problem) throw new Error(`minifying left ${problem.what}, which Espruino cannot run`);
  return code;
}
