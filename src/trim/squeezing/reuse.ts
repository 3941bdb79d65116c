// The source gives each meaning a variable of its own. On a board each costs bytes, time at every
// look-up, and in a closure a block. So a new variable takes the place of one that is spent.

import type { AnyNode, VariableDeclaration } from "acorn";
import { isFunction, isLoop, parseEs5, rewrite } from "../../host/edit.js";
import { Scopes, type Mention } from "./scopes.js";

/** All the mentions of a variable, in the order of the text. The first declares it. */
type Variable = Mention[];

/** The nodes around a mention, up to its variable's function. */
const within = ({ ancestors, scope }: Mention): AnyNode[] =>
  ancestors.slice(0, ancestors.indexOf(scope!));

/** The loops that run a mention again. The start of a `for` runs once. */
const loopsAround = (mention: Mention): AnyNode[] =>
  within(mention).filter(
    (node, n, all) => isLoop(node) && !("init" in node && node.init === all[n - 1]),
  );

/** Whether this declaration has always run when a later mention is reached. Espruino does not hoist. */
function precedes(declaration: Mention, later: Mention): boolean {
  const [parent, statement, place, outer] = declaration.ancestors;
  if (parent === declaration.scope)
    return "params" in parent && parent.params.includes(declaration.node);
  if (parent.type !== "VariableDeclarator" || later.node.start < parent.end) return false;
  const block = place.type === "ForStatement" && place.init === statement ? outer : place;
  return block.type === "BlockStatement" && later.ancestors.includes(block);
}

const givesValue = ({ ancestors: [parent] }: Mention): boolean =>
  parent.type === "VariableDeclarator" && Boolean(parent.init);

/** Whether nothing can read the variable before it has its first value. */
const startsAfresh = ([declaration, ...uses]: Variable): boolean =>
  givesValue(declaration) && uses.every((use) => !use.declares && precedes(declaration, use));

/** Whether nothing reads the old variable's value once the new one has been declared. */
function isSpent(old: Variable, declaration: Mention): boolean {
  const renewing = givesValue(old[0]) ? loopsAround(old[0]) : [];
  const returning = loopsAround(declaration).filter((loop) => !renewing.includes(loop));
  return (
    precedes(old[0], declaration) &&
    old.every(
      (mention) =>
        mention.node.end <= declaration.ancestors[0].end &&
        !within(mention).some(isFunction) &&
        !loopsAround(mention).some((loop) => returning.includes(loop)),
    )
  );
}

/** The variables of each function. */
function variablesOf({ mentions }: Scopes): Variable[][] {
  const functions = new Map<AnyNode, Map<string, Variable>>();
  for (const mention of [...mentions].sort((one, other) => one.node.start - other.node.start)) {
    const { node, scope } = mention;
    if (!scope || !isFunction(scope)) continue;
    const variables = functions.get(scope) ?? new Map<string, Variable>();
    functions.set(scope, variables.set(node.name, [...(variables.get(node.name) ?? []), mention]));
  }
  return [...functions.values()].map((variables) => [...variables.values()]);
}

/** The new name for each mention that gets one. */
function findRenamings(code: string, scopes: Scopes): Map<AnyNode, string> {
  const names = new Map<AnyNode, string>();
  for (const variables of variablesOf(scopes)) {
    const fn = variables[0][0].scope!;
    // Outside Espruino, `arguments` follows a parameter that changes.
    if (/\barguments\b/.test(code.slice(fn.start, fn.end))) continue;
    const kept: Variable[] = [];
    for (const variable of variables) {
      const isVisible = ([{ node }]: Variable): boolean =>
        variable.every(({ ancestors }) => scopes.lookUp(node.name, ancestors) === fn);
      const spent = startsAfresh(variable)
        ? kept.filter((old) => isSpent(old, variable[0]) && isVisible(old))
        : [];
      // The one that was used last may be the very value, which then need not move.
      const [old] = spent.sort((one, other) => other.at(-1)!.node.end - one.at(-1)!.node.end);
      if (old) {
        for (const { node } of variable) names.set(node, old[0].node.name);
        old.push(...variable);
      } else if (variable[0].declares) kept.push(variable);
    }
  }
  return names;
}

export function reuseVariables(code: string): string {
  const tree = parseEs5(code);
  const names = findRenamings(code, new Scopes(tree));

  /** A `var` that declares nothing new needs no keyword. */
  function declare(
    { declarations }: VariableDeclaration,
    textOf: (node: AnyNode) => string,
  ): string {
    const steps = declarations.map(textOf).filter((step) => !/^([\w$]+)=\1$/.test(step));
    return (declarations.every(({ id }) => names.has(id)) ? "" : "var ") + steps.join();
  }

  return rewrite(code, tree, (node, textOf) =>
    node.type === "VariableDeclaration"
      ? declare(node, textOf) + (code[node.end - 1] === ";" ? ";" : "")
      : names.get(node),
  );
}
