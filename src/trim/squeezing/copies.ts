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

const isDeclarator = ({ type }: AnyNode): boolean => type === "VariableDeclarator";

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

/**
 * Lets one variable take over a parameter whose last use is in its first value. So the source can
 * give each meaning its own name.
 */
export function reuseParameter(code: string): string {
  const tree = parseEs5(code);
  const scopes = new Scopes(tree);
  for (const { node: parameter, ancestors, scope: fn } of scopes.mentions) {
    if (!fn || !("params" in fn) || ancestors[0] !== fn || !fn.params.includes(parameter)) continue;
    // Outside Espruino, `arguments` follows a parameter that changes.
    if (/\barguments\b/.test(code.slice(fn.start, fn.end))) continue;
    const uses = scopes.mentionsLike(parameter).filter(({ node }) => node !== parameter);
    if (!uses.length || uses.some((use) => use.declares || use.ancestors.find(isFunction) !== fn))
      continue;

    const last = uses.at(-1)!.ancestors;
    const [declarator, declaration, place] = last.slice(last.findIndex(isDeclarator));
    if (declarator.type !== "VariableDeclarator" || declaration.type !== "VariableDeclaration")
      continue;
    const isLoopStart = place.type === "ForStatement" && place.init === declaration;
    if (last[last.indexOf(place) + Number(isLoopStart)] !== fn.body) continue;
    const others = declaration.declarations.filter((each) => each !== declarator);
    const isMove = declarator.init === uses.at(-1)!.node;
    if (isMove !== others.length > 0) continue;

    const mentions = scopes.mentionsLike(declarator.id);
    if (mentions.filter(({ declares }) => declares).length > 1) continue;
    if (mentions.some((each) => scopes.lookUp(parameter.name, each.ancestors) !== fn)) continue;
    const replaced = new Set<AnyNode>(mentions.map(({ node }) => node));
    return rewrite(code, tree, (node, textOf) => {
      if (node !== declaration) return replaced.has(node) ? parameter.name : undefined;
      return (
        (isMove ? `var ${others.map(textOf).join()}` : textOf(declarator)) +
        (isLoopStart ? "" : ";")
      );
    });
  }
  return code;
}
