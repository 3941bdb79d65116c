// What terser cannot know to be dead.

import type { AnyNode, AssignmentExpression } from "acorn";
import { parseEs5, rewrite, walk } from "../../host/edit.js";

/** Espruino's own name for a bus's settings is the one such name that is not ours. */
export const PRIVATE = /^_(?!options$)[a-z]/;

function privateName(node: AnyNode): string | undefined {
  const isNamedMember = node.type === "MemberExpression" && !node.computed;
  const key = node.type === "Property" ? node.key : isNamedMember && node.property;
  return key && key.type === "Identifier" && PRIVATE.test(key.name) ? key.name : undefined;
}

const isStore = (node: AnyNode): node is AssignmentExpression =>
  node.type === "AssignmentExpression" && node.operator === "=";

/** The private fields that are read, and the number of each that is set once and for all. */
function findFields(tree: AnyNode): {
  read: Set<string | undefined>;
  constants: Map<string | undefined, string | undefined>;
} {
  const read = new Set<string | undefined>([undefined]);
  const constants = new Map<string | undefined, string | undefined>();
  walk(tree, (node, [parent]) => {
    const name = privateName(node);
    if (!name) return;
    const isTarget =
      (parent.type === "AssignmentExpression" && parent.left === node) ||
      parent.type === "UpdateExpression";
    if (node.type !== "Property" && !(isTarget && isStore(parent))) read.add(name);
    if (node.type !== "Property" && !isTarget) return;
    const value = node.type === "Property" && node.value.type === "Literal" && node.value.value;
    constants.set(
      name,
      typeof value === "number" && !constants.has(name) ? String(value) : undefined,
    );
  });
  return { read, constants };
}

/**
 * Drops from compressed code the properties that an answer has emptied, private fields that nothing
 * reads or that never change, a prototype that only one object has, and a `catch` that only throws again.
 */
export function dropDead(code: string): string {
  const tree = parseEs5(code);
  const { read, constants } = findFields(tree);
  return rewrite(code, tree, (node, textOf) => {
    const constant = node.type === "MemberExpression" && constants.get(privateName(node));
    if (constant) return `(${constant})`;
    if (isStore(node) && !read.has(privateName(node.left))) return `(${textOf(node.right)})`;
    if (node.type === "TryStatement" && /^catch\((\w+)\)\{throw \1\}$/.test(textOf(node.handler!)))
      return textOf(node.block);
    // Of an unused native such as `E.toString`, terser keeps the `E` in case that throws.
    if (node.type === "ExpressionStatement" && /^E[,;]/.test(code.slice(node.start, node.end)))
      return code.slice(node.start + 2, node.end) || ";";
    if (node.type !== "ObjectExpression") return;
    const properties = node.properties.map((property) => [property, textOf(property)] as const);
    const live = properties.filter(([property, text]) =>
      // A call may throw, so it stays.
      read.has(privateName(property))
        ? !/^[^:]+:null$|^__proto__:\{\}$/.test(text)
        : text.includes("("),
    );
    return `{${live.map(([, text]) => text.replace(/^__proto__:\{(.*)\}$/s, "$1")).join()}}`;
  });
}
