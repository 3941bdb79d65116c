import { parse, type AnyNode, type Identifier, type Program } from "acorn";

export const parseEs5 = (code: string): Program => parse(code, { ecmaVersion: 5 });

export const isFunction = ({ type }: AnyNode): boolean => type.includes("Function");

export const isLoop = ({ type }: AnyNode): boolean => /^(For|While|DoWhile)/.test(type);

/** Whether the node names a variable, and not a property. */
export const isVariable = (node: AnyNode, parent?: AnyNode): node is Identifier =>
  node.type === "Identifier" &&
  !(parent?.type === "MemberExpression" && !parent.computed && parent.property === node) &&
  !(
    parent?.type === "Property" &&
    !parent.computed &&
    parent.key === node &&
    parent.value !== node
  );

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode)?.type === "string";

/** Trimming asks this of every node many times over, so it makes no lists on the way. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const key in node) {
    const value: unknown = node[key as keyof AnyNode];
    if (typeof value !== "object") continue;
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}

/** Visits each node, parents first. `ancestors` starts with the parent. */
export function walk(
  node: AnyNode,
  visit: (node: AnyNode, ancestors: AnyNode[]) => void,
  ancestors: AnyNode[] = [],
): void {
  visit(node, ancestors);
  const above = [node, ...ancestors];
  for (const child of childrenOf(node)) walk(child, visit, above);
}

/** The new text of a node, or undefined to keep it. `textOf` gives the edited text of any part. */
export type Edit = (
  node: AnyNode,
  textOf: (part: AnyNode) => string,
  parent?: AnyNode,
) => string | undefined;

/** The text of `root` within `code`, with the edit applied throughout. */
export function rewrite(code: string, root: AnyNode, edit: Edit, parent?: AnyNode): string {
  const edited = edit(root, (part) => rewrite(code, part, edit, root), parent);
  if (edited !== undefined) return edited;
  let text = "";
  let at = root.start;
  for (const child of childrenOf(root).sort((one, other) => one.start - other.start)) {
    text += code.slice(at, child.start) + rewrite(code, child, edit, root);
    at = child.end;
  }
  return text + code.slice(at, root.end);
}
