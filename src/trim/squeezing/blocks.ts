// Espruino passes over a block several times faster than over an expression of the same length.

import type { AnyNode, SequenceExpression } from "acorn";
import { parseEs5, rewrite } from "../../host/edit.js";

/** A statement that terser keeps, and so keeps the block around it. */
const PIN = "debugger;";

/** Takes away the mark of each `if (seldom(test))`, and keeps terser from dissolving its block. */
export function pinBlocks(code: string): string {
  return rewrite(code, parseEs5(code), (node, textOf) => {
    if (node.type !== "IfStatement" || node.test.type !== "CallExpression") return;
    if (textOf(node.test.callee) !== "seldom") return;
    const otherwise = node.alternate ? `else ${textOf(node.alternate)}` : "";
    return `if(${textOf(node.test.arguments[0])}){${PIN}${textOf(node.consequent)}}${otherwise}`;
  });
}

/** The two sides of `test && (steps)` or of `test || (steps)`. */
function guardedSteps(
  node: AnyNode,
  operator: string,
): { left: AnyNode; right: SequenceExpression } | undefined {
  if (node.type !== "LogicalExpression" || node.operator !== operator) return;
  const { left, right } = node;
  return right.type === "SequenceExpression" ? { left, right } : undefined;
}

/** The last step: takes the pins out, and puts long runs of guarded steps into blocks too. */
export function withBlocks(code: string): string {
  return rewrite(code, parseEs5(code), (node, textOf, parent) => {
    if (node.type === "DebuggerStatement") return "";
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
