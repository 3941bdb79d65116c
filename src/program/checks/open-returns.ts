// Espruino keeps a function without its closing brace, and then misses a value after a last `return`.

import type { AnyNode, Node } from "acorn";
import { simple } from "acorn-walk";

/** The statement that a statement's text ends with. */
function lastOf(node: AnyNode): AnyNode {
  if (node.type === "IfStatement") return lastOf(node.alternate ?? node.consequent);
  return /^(For|While)/.test(node.type) && "body" in node ? lastOf(node.body as AnyNode) : node;
}

/** Each `return` with no value and no semicolon that ends a function, unless it is all of that. */
export function findOpenReturns(program: Node): Node[] {
  const found: Node[] = [];
  simple(program, {
    Function({ body }) {
      if (body.type !== "BlockStatement" || body.body.length === 0) return;
      const last = lastOf(body.body.at(-1)!);
      const isOpen = last.type === "ReturnStatement" && last.end - last.start === "return".length;
      if (isOpen && last !== body.body[0]) found.push(last);
    },
  });
  return found;
}
