// Spreading, optional chains and the newer operators, in terms that Espruino has.

import type { AnyNode, CallExpression, MemberExpression, Property } from "acorn";
import { renamedRequire } from "./imports.js";
import { isDestructuring, unpack } from "./patterns.js";
import { withoutLineMarks, type Rewriter, type Rules } from "./rewriter.js";

type Link = CallExpression | MemberExpression;

const isLink = (node: AnyNode): node is Link =>
  node.type === "CallExpression" || node.type === "MemberExpression";
const isSpread = (node: AnyNode | null): boolean => node?.type === "SpreadElement";

/** Gives `use` a name for the value, which is then worked out only once. */
function once(value: string, rewriter: Rewriter, use: (name: string) => string): string {
  if (/^[\w$]+$/.test(withoutLineMarks(value))) return `(${use(value)})`;
  const name = rewriter.freshName();
  // The value keeps its line this way, though what is done with it comes before it in the text.
  return `((${name}, _$use) => _$use(${name}))(${value}, ${name} => (${use(name)}))`;
}

function joined(items: (AnyNode | null)[], rewriter: Rewriter): string {
  const parts = items.map((item) =>
    item?.type === "SpreadElement"
      ? `[].slice.call(${rewriter.operand(item.argument)})`
      : `[${item ? rewriter.operand(item) : "undefined"}]`,
  );
  return `([].concat(${parts.join(", ")}))`;
}

function memberOf({ property, computed }: MemberExpression, rewriter: Rewriter): string {
  return computed ? `[${rewriter.text(property)}]` : `.${rewriter.text(property)}`;
}

/** Applies calls and members to `value`, from left to right. */
function follow(value: string, links: Link[], rewriter: Rewriter): string {
  if (links.length === 0) return value;
  const [link, ...rest] = links;
  const guarded = (tested: string, then: string): string =>
    `${tested} == null ? undefined : ${then}`;
  const call = (callee: string, self: string, { arguments: items }: CallExpression): string =>
    items.some(isSpread)
      ? `${callee}.apply(${self === "super" ? "this" : self}, ${joined(items, rewriter)})`
      : `${callee}(${items.map((item) => rewriter.operand(item)).join(", ")})`;

  if (link.optional)
    return once(value, rewriter, (name) =>
      guarded(name, follow(name, [{ ...link, optional: false }, ...rest], rewriter)),
    );
  if (link.type === "CallExpression") return follow(call(value, "undefined", link), rest, rewriter);
  const [next, ...later] = rest;
  const needsSelf =
    next?.type === "CallExpression" && (next.optional || next.arguments.some(isSpread));
  if (!needsSelf) return follow(value + memberOf(link, rewriter), rest, rewriter);
  return once(value, rewriter, (self) => {
    const method = self + memberOf(link, rewriter);
    const result = follow(call(method, withoutLineMarks(self), next), later, rewriter);
    return next.optional ? guarded(method, result) : result;
  });
}

function lowerChain(node: AnyNode, rewriter: Rewriter): string {
  const links: Link[] = [];
  while (isLink(node) && !isRequire(node)) {
    links.unshift(node);
    node = node.type === "CallExpression" ? node.callee : node.object;
  }
  if (node.type === "Super" && links[0].type === "CallExpression")
    rewriter.fail(node, "Espruino cannot spread the arguments of super");
  return `(${follow(rewriter.operand(node), links, rewriter)})`;
}

function isRequire(node: Link): boolean {
  if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return false;
  return node.callee.name === "require" && node.arguments[0]?.type === "Literal";
}

function computedEntry(property: Property, rewriter: Rewriter): string {
  if (property.method || property.kind !== "init")
    rewriter.fail(property, "Espruino has no computed method names");
  const [key, value] = [property.key, property.value].map((part) => rewriter.operand(part));
  return `((o, k, v) => (o[k] = v, o))({}, ${key}, ${value})`;
}

export const EXPRESSION_RULES: Rules = {
  ChainExpression: ({ expression }, rewriter) => lowerChain(expression, rewriter),

  CallExpression(node, rewriter) {
    const [first] = node.arguments;
    if (isRequire(node) && first.type === "Literal") return renamedRequire(first, rewriter);
    return node.arguments.some(isSpread) ? lowerChain(node, rewriter) : undefined;
  },

  ArrayExpression: ({ elements }, rewriter) =>
    elements.some(isSpread) ? joined(elements, rewriter) : undefined,

  ObjectExpression({ properties }, rewriter) {
    if (properties.every((item) => item.type === "Property" && !item.computed)) return undefined;
    const parts = properties.map((item) => {
      if (item.type === "SpreadElement") return `${rewriter.operand(item.argument)} || {}`;
      return item.computed ? computedEntry(item, rewriter) : `{${rewriter.text(item)}}`;
    });
    return `Object.assign({}, ${parts.join(", ")})`;
  },

  BinaryExpression: ({ operator, left, right }, rewriter) =>
    operator === "**"
      ? `Math.pow(${rewriter.operand(left)}, ${rewriter.operand(right)})`
      : undefined,

  AssignmentExpression({ operator, left, right }, rewriter) {
    if (isDestructuring(left)) {
      const names = [rewriter.freshName()];
      const steps = unpack(left, names[0], rewriter, (name) => (names.push(name), name));
      return `((${names.join(", ")}) => (${steps.join(", ")}, ${names[0]}))(${rewriter.operand(right)})`;
    }
    if (!["**=", "||=", "&&=", "??="].includes(operator)) return undefined;
    const target = rewriter.original(left);
    if (/[(=\n]|\+\+|--/.test(target))
      rewriter.fail(left, `Espruino has no ${operator}, and this target cannot be read twice`);
    const value = rewriter.operand(right);
    return operator === "**="
      ? `(${target} = Math.pow(${target}, ${value}))`
      : `(${target} ${operator.slice(0, 2)} (${target} = ${value}))`;
  },

  // After a line without a semicolon, a new bracket would read as a call.
  ExpressionStatement(node, rewriter) {
    const text = rewriter.verbatim(node);
    return text.startsWith("(") && !rewriter.original(node).startsWith("(") ? `0, ${text}` : text;
  },
};
