// Variables that need not exist. Each costs bytes, and in a closure a block.

import type { AnyNode } from "acorn";
import { isFunction, parseEs5, rewrite } from "../../host/edit.js";
import { Scopes, type Mention } from "./scopes.js";

const changes = ({ node, ancestors: [parent] }: Mention): boolean =>
  parent.type === "UpdateExpression" ||
  (/^(Assignment|ForIn)/.test(parent.type) && "left" in parent && parent.left === node);

/** A parameter, or a `var` that is under no loop or condition. */
const runsOnce = ({ ancestors: [parent, , block, owner] }: Mention): boolean =>
  isFunction(parent) ||
  block?.type === "Program" ||
  (block?.type === "BlockStatement" && isFunction(owner));

function keepsItsValue(mentions: Mention[]): boolean {
  const declarations = mentions.filter(({ declares }) => declares);
  return declarations.length === 1 && runsOnce(declarations[0]) && !mentions.some(changes);
}

/** Drops one `var copy = original` where neither ever changes. */
export function dropCopy(code: string): string {
  const tree = parseEs5(code);
  const scopes = new Scopes(tree);
  for (const { node: original, ancestors, scope } of scopes.mentions) {
    const [declarator, declaration] = ancestors;
    if (declarator.type !== "VariableDeclarator" || declarator.init !== original) continue;
    if (declaration.type !== "VariableDeclaration") continue;
    const copies = scopes.mentionsLike(declarator.id);
    if (!keepsItsValue(copies) || !keepsItsValue(scopes.mentionsLike(original))) continue;
    if (copies.some((copy) => scopes.lookUp(original.name, copy.ancestors) !== scope)) continue;

    const replaced = new Set<AnyNode>(copies.map(({ node }) => node));
    const others = declaration.declarations.filter((each) => each !== declarator);
    return rewrite(code, tree, (node, textOf) => {
      if (node === declaration) return others.length ? `var ${others.map(textOf).join()};` : "";
      return replaced.has(node) ? original.name : undefined;
    });
  }
  return code;
}
