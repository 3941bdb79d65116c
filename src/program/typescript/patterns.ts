// Destructuring, and default and rest parameters, as plain variables.

import type { AnyNode, ForInStatement, ForOfStatement, Function, Pattern } from "acorn";
import type { Rewriter, Rules } from "./rewriter.js";

export const isDestructuring = ({ type }: AnyNode): boolean =>
  type === "ObjectPattern" || type === "ArrayPattern";

/**
 * The assignments that take `value` apart. `hold` names a value that is read more than once, and
 * returns the assignment for that.
 */
export function unpack(
  pattern: Pattern,
  value: string,
  rewriter: Rewriter,
  hold = (name: string): string => name,
): string[] {
  if (pattern.type === "Identifier" || pattern.type === "MemberExpression")
    return [`${rewriter.text(pattern)} = ${value}`];
  // A name of the app's might be among those that are assigned.
  const held = /^_\$\d+$/.test(value) ? value : rewriter.freshName();
  const steps = held === value ? [] : [`${hold(held)} = ${value}`];
  const take = (part: Pattern, from: string): void =>
    void steps.push(...unpack(part, from, rewriter, hold));

  if (pattern.type === "AssignmentPattern")
    take(pattern.left, `${held} === undefined ? ${rewriter.operand(pattern.right)} : ${held}`);
  if (pattern.type === "ArrayPattern")
    pattern.elements.forEach((element, index) => {
      if (element?.type === "RestElement")
        take(element.argument, `[].slice.call(${held}, ${index})`);
      else if (element) take(element, `${held}[${index}]`);
    });
  if (pattern.type === "ObjectPattern")
    for (const property of pattern.properties) {
      if (property.type === "RestElement")
        rewriter.fail(property, "Espruino has no rest properties");
      const { key, computed } = property;
      const member = key.type === "Identifier" && !computed;
      take(property.value, member ? `${held}.${key.name}` : `${held}[${rewriter.text(key)}]`);
    }
  return steps;
}

function lowerFunction(node: Function & AnyNode, rewriter: Rewriter): string | undefined {
  if (node.async) rewriter.fail(node, "Espruino has no async functions; use then");
  if (node.generator) rewriter.fail(node, "Espruino has no generators");
  const { params, body } = node;
  if (params.every(({ type }) => type === "Identifier")) return undefined;

  const steps: string[] = [];
  const names = params.flatMap((param, index) => {
    if (param.type === "Identifier") return [param.name];
    if (param.type === "RestElement") {
      steps.push(...unpack(param.argument, `[].slice.call(arguments, ${index})`, rewriter));
      return [];
    }
    const name = rewriter.freshName();
    steps.push(...unpack(param, name, rewriter));
    return [name];
  });
  const block = body.type === "BlockStatement" ? rewriter.text(body) : undefined;
  const statements = block?.replace("{", "") ?? `return (${rewriter.text(body)}); }`;
  const rest = `${names.join(", ")}) { var ${steps.join(", ")}; ${statements}`;
  // An arrow function has no `arguments` of its own.
  if (node.type === "ArrowFunctionExpression") return `(function (${rest}).bind(this)`;
  return rewriter.original({ start: node.start, end: params[0].start }) + rest;
}

function lowerLoop(node: ForOfStatement | ForInStatement, rewriter: Rewriter): string | undefined {
  const { left, right, body } = node;
  if (isDestructuring(left)) rewriter.fail(left, "Espruino needs this loop's variables declared");
  if (left.type !== "VariableDeclaration") return undefined;
  const [{ id }] = left.declarations;
  if (!isDestructuring(id)) return undefined;
  const item = rewriter.freshName();
  const keyword = node.type === "ForOfStatement" ? "of" : "in";
  const head = `for (var ${item} ${keyword} ${rewriter.text(right)})`;
  const variables = unpack(id, item, rewriter).join(", ");
  return `${head} { ${left.kind} ${variables}; ${rewriter.text(body)} }`;
}

export const PATTERN_RULES: Rules = {
  FunctionDeclaration: lowerFunction,
  FunctionExpression: lowerFunction,
  ArrowFunctionExpression: lowerFunction,
  ForOfStatement: lowerLoop,
  ForInStatement: lowerLoop,

  VariableDeclarator: ({ id, init }, rewriter) =>
    init && isDestructuring(id)
      ? unpack(id, rewriter.operand(init), rewriter).join(", ")
      : undefined,

  CatchClause({ param, body }, rewriter) {
    if (!param || !isDestructuring(param)) return undefined;
    const error = rewriter.freshName();
    const variables = unpack(param, error, rewriter).join(", ");
    return `catch (${error}) { let ${variables}; ${rewriter.text(body)} }`;
  },
};
