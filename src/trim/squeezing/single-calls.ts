// A function costs a board seven blocks or more, and trimming leaves many with a single call.
// This puts their bodies in that place. Terser would too, but in an order that needs hoisting.

import type { AnyNode, CallExpression, FunctionDeclaration, Identifier } from "acorn";
import { isFunction, parseEs5, rewrite, walk } from "../../host/edit.js";
import { Scopes, type Mention } from "./scopes.js";

/** A statement, as the text before a call and the text that goes on with the call's value. */
interface Split {
  before: string;
  after: (value: string) => string;
  /** Whether the statement returns that value, so that the body may return wherever it likes. */
  returns?: boolean;
}

/** Splits a statement that always makes this call, and makes it before any use of its value. */
function splitAt(code: string, call: AnyNode, [parent, grandparent]: AnyNode[]): Split | undefined {
  // A node's own text lacks the brackets around it.
  const textOf = ({ type, start, end }: AnyNode): string =>
    type === "VariableDeclarator" ? code.slice(start, end) : `(${code.slice(start, end)})`;
  const list = (nodes: AnyNode[], keyword = ""): string =>
    nodes.length ? `${keyword}${nodes.map(textOf).join()};` : "";

  if (parent.type === "VariableDeclarator" && grandparent.type === "VariableDeclaration") {
    const all = grandparent.declarations;
    const at = all.indexOf(parent);
    return {
      before: list(all.slice(0, at), "var "),
      after: (value) =>
        `var ${(parent.id as Identifier).name}=(${value});${list(all.slice(at + 1), "var ")}`,
    };
  }
  const inSequence = parent.type === "SequenceExpression";
  const all: AnyNode[] = inSequence ? parent.expressions : [call];
  const { type } = inSequence ? grandparent : parent;
  if (type !== "ExpressionStatement" && type !== "ReturnStatement") return;
  const start = type === "ReturnStatement" ? "return " : "";
  const at = all.indexOf(call);
  const returns = Boolean(start) && at === all.length - 1;
  return {
    before: list(all.slice(0, at)),
    after: (value) =>
      returns ? `return ${value};` : `(${value});${list(all.slice(at + 1), start)}`,
    returns,
  };
}

/** The function's own nodes of a type, without those of the functions inside it. */
function ownNodes(fn: FunctionDeclaration, type: AnyNode["type"]): AnyNode[] {
  const found: AnyNode[] = [];
  walk(fn.body, (node, ancestors) => {
    if (node.type === type && !ancestors.some(isFunction)) found.push(node);
  });
  return found;
}

/** In a loop, the caller's variables are not made anew, which a bare `var` or a closure would notice. */
function isRepeatable(fn: FunctionDeclaration, call: CallExpression): boolean {
  let repeatable = call.arguments.length === fn.params.length;
  walk(fn.body, (node) => {
    if (isFunction(node) || (node.type === "VariableDeclarator" && !node.init)) repeatable = false;
  });
  return repeatable;
}

/** The statements that take the place of the one with the call, unless they would differ from it. */
function merged(
  code: string,
  fn: FunctionDeclaration,
  call: CallExpression,
  split: Split,
  scopes: Scopes,
): string | undefined {
  const last = fn.body.body.at(-1);
  const returnsMidway = ownNodes(fn, "ReturnStatement").some((node) => node !== last);
  if (returnsMidway && !split.returns) return;
  if (ownNodes(fn, "ThisExpression").length || call.arguments.length > fn.params.length) return;

  const own = new Set<AnyNode>(
    scopes.mentions.flatMap(({ node, scope }) => (scope === fn ? [node] : [])),
  );
  const renamed = (node: AnyNode): string =>
    rewrite(code, node, (part) =>
      own.has(part) ? `${(part as Identifier).name}$${fn.id.name}` : undefined,
    );
  const parameters = fn.params.map((parameter, n) => {
    const given = call.arguments[n];
    return `var ${renamed(parameter)}${given ? `=(${code.slice(given.start, given.end)})` : ""};`;
  });
  const statements = fn.body.body.filter(
    (node) => node !== last || node.type !== "ReturnStatement",
  );
  const value = last?.type === "ReturnStatement" && last.argument;
  return [
    split.before,
    ...parameters,
    ...statements.map((statement) => `${renamed(statement)};`),
    split.after(value ? renamed(value) : "void 0"),
  ].join("");
}

/**
 * Inlines one function of the module that is called in one place. A call under a condition stays,
 * since Espruino takes time even for code that it passes over.
 */
export function inlineSingleCall(code: string): string {
  const tree = parseEs5(code);
  const scopes = new Scopes(tree);
  for (const fn of tree.body) {
    if (fn.type !== "FunctionDeclaration") continue;
    const uses = scopes.mentionsLike(fn.id).filter(({ node }) => node !== fn.id);
    if (uses.length !== 1) continue;
    const [call, ...ancestors] = uses[0].ancestors;
    if (call.type !== "CallExpression" || call.callee !== uses[0].node || ancestors.includes(fn))
      continue;

    const depth = ancestors.findIndex(({ type }) => /Statement$|^VariableDeclaration$/.test(type));
    const [statement, block, caller] = ancestors.slice(depth);
    const isAlways = block.type === "BlockStatement" && isFunction(caller);
    const isLoopBody = block.type === "ForStatement" && block.body === statement;
    if (!isAlways && !(isLoopBody && ancestors.some(isFunction) && isRepeatable(fn, call)))
      continue;
    const meansOtherThere = ({ node: { name }, ancestors: above, scope }: Mention): boolean =>
      above.includes(fn) &&
      (!scope || scope === tree) &&
      (name === "arguments" || scopes.lookUp(name, ancestors) !== scope);
    if (scopes.mentions.some(meansOtherThere)) continue;

    const split = splitAt(code, call, ancestors);
    const text = split && merged(code, fn, call, split, scopes);
    if (text)
      return rewrite(code, tree, (node) =>
        node === fn ? "" : node === statement ? (isAlways ? text : `{${text}}`) : undefined,
      );
  }
  return code;
}
