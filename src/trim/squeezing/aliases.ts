// Long names that recur get a variable. That is shorter, and for a native also faster, since
// Espruino searches its tables at each mention.

import type { AnyNode, Statement } from "acorn";
import { PRIVATE } from "./dead-code.js";
import { isFunction, isVariable, parseEs5, rewrite, walk, type Edit } from "../../host/edit.js";

const NATIVE =
  /^(E\.(is|map|to)\w+|Math\.\w+|Uint\d+Array|String|exports|digitalWrite|getTime|shiftOut)$/;

/** A variable costs a block or two, so it must save at least this many bytes. */
const LEAST_SAVING = 3;

/** A name in a variable is slower to read than one after a dot, and each text passes these. */
const HOT = /^(codes\.length|body\.buffer)$/;

/** The value that an alias for this node would hold, and the bytes that each use saves. */
function candidate(code: string, node: AnyNode, parent?: AnyNode): [string, number] | undefined {
  const text = code.slice(node.start, node.end);
  const isValue = node.type === "MemberExpression" || isVariable(node, parent);
  const isLongNumber = node.type === "Literal" && /^\d{3}/.test(text);
  // With `==`, null and undefined are alike.
  if (text === "null" && parent?.type === "BinaryExpression" && /^[=!]=$/.test(parent.operator))
    return ["void 0", text.length - 1];
  if (text === "void 0" || isLongNumber || (isValue && NATIVE.test(text)))
    return [text, text.length - 1];
  if (node.type !== "MemberExpression" || node.computed || HOT.test(text)) return;
  // An app may give a number in the place of options, and on that Espruino's brackets throw.
  if (/\boptions\)*$|^\(options=/.test(code.slice(node.object.start, node.object.end))) return;
  const name = code.slice(node.property.start, node.property.end);
  return PRIVATE.test(name) ? undefined : [JSON.stringify(name), name.length - 2];
}

/** `var self=this;` is shorter than `this` from this many mentions on. */
const LEAST_THIS = 4;

/** Gives `this` a variable in each function that names it often. */
export function aliasThis(code: string): string {
  const tree = parseEs5(code);
  const mentions = new Map<AnyNode | undefined, AnyNode[]>();
  walk(tree, (node, ancestors) => {
    if (node.type !== "ThisExpression") return;
    const body = ancestors[ancestors.findIndex(isFunction) - 1];
    mentions.set(body, [...(mentions.get(body) ?? []), node]);
  });
  const often = new Map([...mentions].filter(([, nodes]) => nodes.length >= LEAST_THIS));
  const replaced = new Set([...often.values()].flat());
  return rewrite(code, tree, (node, textOf) => {
    if (replaced.has(node)) return " self ";
    if (node.type !== "BlockStatement" || !often.has(node)) return;
    const statements = node.body.map(textOf).join(";");
    return `{var self=this${statements.replace(/^(var )?/, (joins) => (joins ? "," : ";"))}}`;
  });
}

/** A pattern, or what natives alone make, needs nothing before it and so can join the aliases' `var`. */
function canGoFirst(code: string, node: AnyNode): boolean {
  if (node.type !== "VariableDeclaration" || node.declarations.length > 1) return false;
  const [{ init }] = node.declarations;
  if (!init) return false;
  let isNative = /^(\/|E\.)/.test(code.slice(init.start, init.end));
  walk(init, (part, [parent]) => {
    if (isVariable(part, parent)) isNative &&= /^(E|atob|Uint8Array)$/.test(part.name);
  });
  return isNative;
}

export function aliasNames(code: string): string {
  const tree = parseEs5(code);
  const savings = new Map<string, number>();
  walk(tree, (node, [parent]) => {
    const [value, saving = 0] = candidate(code, node, parent) ?? [];
    if (value) savings.set(value, (savings.get(value) ?? -value.length - 3) + saving);
  });
  const values = [...savings]
    .filter(([, saving]) => saving >= LEAST_SAVING)
    .map(([value]) => value);
  const early = tree.body.filter((node) => canGoFirst(code, node));
  const edit: Edit = (node, textOf, parent) => {
    if (parent === tree && early.includes(node as Statement)) return "";
    const index = values.indexOf(candidate(code, node, parent)?.[0] ?? "");
    if (index < 0) return;
    const isName = node.type === "MemberExpression" && values[index].startsWith('"');
    return isName ? `(${textOf(node.object)})[alias${index}]` : ` alias${index} `;
  };
  return [
    ...values.map((value, n) => `var alias${n}${value === "void 0" ? "" : `=${value}`};`),
    ...[...early, tree].map((node) => rewrite(code, node, edit)),
  ].join("");
}
