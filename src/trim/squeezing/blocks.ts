import type { AnyNode, SequenceExpression } from "acorn";
import { parseEs5, rewrite } from "../../host/edit.js";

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
export function withBlocks(code: string): string {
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
