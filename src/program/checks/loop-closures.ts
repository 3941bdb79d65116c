// Espruino makes the `let` or `const` in a loop's head once, where other engines make one for each turn.

import type { AnyNode, Identifier } from "acorn";
import { full } from "acorn-walk";
import { isFunction, isVariable, walk } from "../../host/edit.js";

/** The methods that are done with a function when they return. */
const CALLS_AT_ONCE =
  /^(forEach|map|filter|reduce|some|every|find|findIndex|sort|replace|replaceAll|mapInPlace)$/;

function runsAtOnce(closure: AnyNode, [parent, above]: AnyNode[]): boolean {
  const methodOf = (node: AnyNode): string =>
    node.type === "MemberExpression" && "name" in node.property ? node.property.name : "";
  if (parent.type === "CallExpression")
    return parent.callee === closure || CALLS_AT_ONCE.test(methodOf(parent.callee));
  return /^(call|apply)$/.test(methodOf(parent)) && above?.type === "CallExpression";
}

function headOf(node: AnyNode): AnyNode | null | undefined {
  if (node.type === "ForStatement") return node.init;
  return node.type === "ForOfStatement" || node.type === "ForInStatement" ? node.left : undefined;
}

function declares(node: AnyNode | null | undefined, name: string): boolean {
  if (node?.type === "VariableDeclaration")
    return node.declarations.some(({ id }) => declares(id, name));
  if (node?.type === "FunctionDeclaration") return declares(node.id, name);
  return node?.type === "Identifier" && node.name === name;
}

function opensScopeFor(node: AnyNode, name: string): boolean {
  if ("params" in node) return node.params.some((parameter) => declares(parameter, name));
  if (node.type === "CatchClause") return declares(node.param, name);
  if (node.type === "BlockStatement") return node.body.some((each) => declares(each, name));
  return declares(headOf(node), name);
}

function keptBy(loop: AnyNode): Identifier[] {
  const first = new Map<string, Identifier>();
  walk(loop, (node, ancestors) => {
    if (!isVariable(node, ancestors[0]) || first.has(node.name)) return;
    if (ancestors.find((above) => opensScopeFor(above, node.name)) !== loop) return;
    if (
      ancestors.some(
        (above, at) => isFunction(above) && !runsAtOnce(above, ancestors.slice(at + 1)),
      )
    )
      first.set(node.name, node);
  });
  return [...first.values()];
}

/** For each loop's variable, the first mention in a function that may outlive its turn. */
export function findLoopClosures(program: AnyNode): Identifier[] {
  const found: Identifier[] = [];
  full(program, (node) => {
    const head = headOf(node as AnyNode);
    if (head?.type === "VariableDeclaration" && head.kind !== "var")
      found.push(...keptBy(node as AnyNode));
  });
  return found;
}
