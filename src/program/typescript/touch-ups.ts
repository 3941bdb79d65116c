// Small changes to the compiler's ES5, where Espruino runs it wrongly or has a shorter form.

import ts from "typescript";
import { visitAll } from "./project.js";
import { withStaticAccessors } from "./static-accessors.js";

const { factory } = ts;

/** Espruino cannot pass over `[1, , 3]` in code that it skips. */
function withoutHoles(node: ts.ArrayLiteralExpression): ts.Node {
  if (!node.elements.some(ts.isOmittedExpression)) return node;
  const filled = node.elements.map((each) =>
    ts.isOmittedExpression(each) ? factory.createVoidZero() : each,
  );
  return factory.updateArrayLiteralExpression(node, filled);
}

/** Espruino calls `(a.b)()` without `this`. */
function withBareMethod(node: ts.CallExpression): ts.Node {
  let callee: ts.Expression = node.expression;
  while (ts.isParenthesizedExpression(callee) || ts.isPartiallyEmittedExpression(callee))
    callee = callee.expression;
  const isMethod = ts.isPropertyAccessExpression(callee) || ts.isElementAccessExpression(callee);
  return isMethod ? factory.updateCallExpression(node, callee, undefined, node.arguments) : node;
}

function mentionsArguments(node: ts.Node): boolean {
  let found = false;
  visitAll(node, (each) => (found ||= ts.isIdentifier(each) && each.text === "arguments"));
  return found;
}

/** An arrow is shorter. The compiler has already taken care of its `this` and its parameters. */
function asArrow(node: ts.FunctionExpression): ts.Node {
  if (mentionsArguments(node)) return node;
  const [only, another] = node.body.statements;
  const result = only && !another && ts.isReturnStatement(only) ? only.expression : undefined;
  const arrow = factory.createArrowFunction(
    undefined,
    undefined,
    node.parameters,
    undefined,
    undefined,
    result ?? node.body,
  );
  return ts.setOriginalNode(arrow, node);
}

/** Espruino's own `for…of` is shorter and faster than `for (var i = 0, a = …; …) { var x = a[i]; … }`. */
function asForOf(node: ts.ForStatement): ts.Node {
  const { initializer: head, statement: body } = node;
  if (!head || !ts.isVariableDeclarationList(head) || !ts.isBlock(body)) return node;
  const [first, ...statements] = body.statements;
  if (!first || !ts.isVariableStatement(first)) return node;
  // Only the compiler's own loops have the very same node for both mentions of the index.
  const [index, list] = head.declarations;
  const [item, ...parts] = first.declarationList.declarations;
  const read = item.initializer;
  if (!read || !ts.isElementAccessExpression(read) || read.argumentExpression !== index.name)
    return node;
  if (parts.length > 0) statements.unshift(factory.createVariableStatement(undefined, parts));
  const variable = factory.createVariableDeclarationList([
    factory.createVariableDeclaration(item.name),
  ]);
  return factory.createForOfStatement(
    undefined,
    variable,
    list.initializer!,
    factory.updateBlock(body, statements),
  );
}

/** Espruino's own `for…of` loses its place in an array whose items are taken out or moved meanwhile. */
export const mayRearrange = (code: string): boolean =>
  /\b(splice|shift|unshift|pop|sort|reverse|delete)\b|\.length\s*(-|=[^=])/.test(code);

export function touchUp(node: ts.Node, arraysKeepOrder: boolean): ts.Node {
  if (ts.isArrayLiteralExpression(node)) return withoutHoles(node);
  if (ts.isCallExpression(node)) return withBareMethod(node);
  if (ts.isFunctionExpression(node) && ts.isArrowFunction(ts.getOriginalNode(node)))
    return asArrow(node);
  if (ts.isBlock(node)) return withStaticAccessors(node);
  if (ts.isForStatement(node) && arraysKeepOrder) return asForOf(node);
  return node;
}
