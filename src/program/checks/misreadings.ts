// JavaScript that Espruino reads otherwise than other engines do.

import type { Node } from "acorn";
import { simple } from "acorn-walk";

export interface Misreading {
  node: Node;
  message: string;
}

export function findMisreadings(program: Node, text: string): Misreading[] {
  const found: Misreading[] = [];
  simple(program, {
    CallExpression(node) {
      // The tree keeps no brackets, but the call begins at them.
      if (node.callee.type === "MemberExpression" && node.callee.start > node.start)
        found.push({
          node,
          message:
            "on a board a method in brackets is called without its object; drop the brackets",
        });
    },
    MethodDefinition(node) {
      if (node.static && node.kind === "get")
        found.push({
          node,
          message:
            "from firmware 2v23 on, a static getter runs only once, as its class is made; use a static method",
        });
    },
    UpdateExpression(node) {
      if (!node.prefix && /^\s*\/(?![/*])/.test(text.slice(node.end)))
        found.push({
          node,
          message: `Espruino takes a / after ${node.operator} for a pattern; write (${text.slice(node.start, node.end)}) in brackets`,
        });
    },
  });
  return found;
}
