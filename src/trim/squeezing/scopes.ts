// Which variable each name means, in the ES5 of our own modules.

import type { AnyNode, Identifier } from "acorn";
import { isFunction, isVariable, walk } from "../../host/edit.js";

export interface Mention {
  node: Identifier;
  /** From the parent up to the module. */
  ancestors: AnyNode[];
  declares: boolean;
  /** The function, `catch` or module that declares the name. A native has none. */
  scope?: AnyNode;
}

/** The scope that this node declares a name in, if it does. */
function scopeDeclaredIn(node: Identifier, [parent, ...above]: AnyNode[]): AnyNode | undefined {
  if ("params" in parent && parent.params.includes(node)) return parent;
  if (parent.type === "CatchClause") return parent;
  if (!("id" in parent) || parent.id !== node) return;
  return parent.type === "FunctionExpression" ? parent : (above.find(isFunction) ?? above.at(-1));
}

export class Scopes {
  readonly mentions: Mention[] = [];
  private readonly declared = new Map<AnyNode, Set<string>>();

  constructor(tree: AnyNode) {
    walk(tree, (node, ancestors) => {
      if (!isVariable(node, ancestors[0])) return;
      const scope = scopeDeclaredIn(node, ancestors);
      if (scope) this.declared.set(scope, (this.declared.get(scope) ?? new Set()).add(node.name));
      this.mentions.push({ node, ancestors, declares: Boolean(scope), scope });
    });
    for (const mention of this.mentions)
      mention.scope ??= this.lookUp(mention.node.name, mention.ancestors);
  }

  /** The scope whose variable this name would mean inside those nodes. */
  lookUp(name: string, ancestors: AnyNode[]): AnyNode | undefined {
    return ancestors.find((each) => this.declared.get(each)?.has(name));
  }

  /** Every mention of the same variable, this one included. */
  mentionsLike(node: AnyNode): Mention[] {
    const one = this.mentions.find((mention) => mention.node === node)!;
    return this.mentions.filter(
      ({ node: { name }, scope }) => name === one.node.name && scope === one.scope,
    );
  }
}
