// Finds the JavaScript that Node runs and Espruino does not.

import type { AnyNode } from "acorn";
import { full } from "acorn-walk";
import { lineAt, tryParse } from "../../host/syntax.js";

const NEWER_OPERATORS = ["**", "**=", "||=", "&&=", "??="];

const NEWER_NODES: Partial<Record<AnyNode["type"], string>> = {
  ArrayPattern: "destructuring",
  ObjectPattern: "destructuring",
  AssignmentPattern: "a default value",
  RestElement: "the operator ...",
  SpreadElement: "the operator ...",
  ChainExpression: "the operator ?.",
  StaticBlock: "a static block",
  WithStatement: "the statement with",
  ImportExpression: "import()",
  MetaProperty: "new.target",
};

export const isForeignName = (node: AnyNode): boolean =>
  node.type === "Identifier" && /[^ -~]/.test(node.name);

function newerSyntaxOf(node: AnyNode): string | undefined {
  if ("async" in node && node.async) return "async and await";
  if ("generator" in node && node.generator) return "a generator";
  if ("bigint" in node) return "a BigInt";
  if ("key" in node && "computed" in node && node.computed) return "a computed key";
  if ("key" in node && node.key.type === "PrivateIdentifier") return "a private name";
  if ("operator" in node && NEWER_OPERATORS.includes(node.operator))
    return `the operator ${node.operator}`;
  if ("superClass" in node && node.superClass && node.superClass.type !== "Identifier")
    return "extends with more than a plain name";
  if ("regex" in node && node.regex && /[^gim]/.test(node.regex.flags))
    return "a pattern's flag other than g, i and m";
  if (node.type === "Identifier" && /^(of|static)$/.test(node.name))
    return `a variable named ${node.name}`;
  if (
    isForeignName(
      "key" in node ? node.key : node.type === "MemberExpression" ? node.property : node,
    )
  )
    return "a name with letters beyond ASCII outside quotes";
  if (node.type === "Property" && node.kind !== "init" && node.key.type === "Literal")
    return "a getter or setter whose name needs quotes";
  return NEWER_NODES[node.type];
}

/** The first use of each kind. */
export function findNewerSyntax(code: string): { what: string; line: number }[] {
  const program = tryParse(code);
  const firstUses = new Map<string, number>();
  if (program)
    full(program, (node) => {
      const what = newerSyntaxOf(node as AnyNode);
      if (what) firstUses.set(what, Math.min(node.start, firstUses.get(what) ?? Infinity));
    });
  return [...firstUses].map(([what, start]) => ({ what, line: lineAt(code, start) }));
}
