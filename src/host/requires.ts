import type { AnyNode } from "acorn";
import { ancestor, simple } from "acorn-walk";
import { isFunction } from "./edit.js";
import { parseScript } from "./script.js";
import { lineAt } from "./syntax.js";

export interface Requirement {
  name: string;
  /** Set where every such `require` is inside a function, and so may run much later. */
  deferred: boolean;
}

/** The value of a string that is written out in full. */
export function literalText(node: AnyNode | undefined): string | undefined {
  if (node?.type === "Literal" && typeof node.value === "string") return node.value;
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0)
    return node.quasis[0].value.cooked ?? undefined;
  return undefined;
}

/** What a script requires by a literal name, each once, in the order of the text. */
export function findRequirements(text: string, file?: string): Requirement[] {
  const deferred = new Map<string, boolean>();
  ancestor(parseScript(text, file), {
    CallExpression({ callee, arguments: [argument] }, _, ancestors) {
      const name = literalText(argument);
      if (callee.type !== "Identifier" || callee.name !== "require" || name === undefined) return;
      const inFunction = (ancestors as AnyNode[]).some(isFunction);
      deferred.set(name, inFunction && deferred.get(name) !== false);
    },
  });
  return [...deferred].map(([name, deferred]) => ({ name, deferred }));
}

/** Throws an `AppError` with `file` and the line if the text is no script. */
export function requiredNames(text: string, file?: string): string[] {
  return findRequirements(text, file).map(({ name }) => name);
}

/** The line of each `require` whose name is not written out. */
export function computedRequires(text: string): number[] {
  const lines: number[] = [];
  simple(parseScript(text), {
    CallExpression({ callee, arguments: [name], start }) {
      if ("name" in callee && callee.name === "require" && literalText(name) === undefined)
        lines.push(lineAt(text, start));
    },
  });
  return lines;
}
