// Espruino makes a function or a `var` when it comes to the declaration, and not before.

import type { AnyNode, Identifier } from "acorn";
import { childrenOf, isFunction, isVariable } from "../../host/edit.js";

interface Mention {
  name: string;
  at: number;
  /** The name of the declared function that holds it, which runs only once it is mentioned itself. */
  within?: string;
}

interface Variable {
  name: string;
  /** Between these offsets its declaration is sure to have run. */
  from: number;
  to: number;
}

interface Scope {
  variables: Variable[];
  functions: string[];
  mentions: Mention[];
}

const scopes = new WeakMap<AnyNode, Scope>();

/** The node up to whose end a declaration is sure to have run. */
function reachOf(declaration: AnyNode, parent: AnyNode, above: AnyNode): AnyNode {
  const isList = ({ type }: AnyNode): boolean => /^(Program|BlockStatement|SwitchCase)$/.test(type);
  if (parent.type === "ForStatement" && parent.init === declaration)
    return isList(above) ? above : parent;
  return isList(parent) || ("left" in parent && parent.left === declaration) ? parent : declaration;
}

/** What a script or a function of ES5 declares and mentions. */
function scopeOf(root: AnyNode): Scope {
  if (scopes.has(root)) return scopes.get(root)!;
  const scope: Scope = { variables: [], functions: [], mentions: [] };
  const visit = (node: AnyNode, parent: AnyNode, above: AnyNode): void => {
    if (isFunction(node)) {
      const within = node.type === "FunctionDeclaration" ? node.id?.name : undefined;
      if (within) scope.functions.push(within);
      for (const name of freeIn(node)) scope.mentions.push({ name, at: node.start, within });
      return;
    }
    if (isVariable(node, parent)) scope.mentions.push({ name: node.name, at: node.start });
    if (node.type === "VariableDeclaration") {
      const around = reachOf(node, parent, above);
      for (const { id, start } of node.declarations)
        scope.variables.push({ name: (id as Identifier).name, from: start, to: around.end });
    }
    for (const child of childrenOf(node)) visit(child, node, parent);
  };
  visit("params" in root ? root.body : root, root, root);
  scopes.set(root, scope);
  return scope;
}

const parametersOf = (root: AnyNode): string[] =>
  "params" in root ? root.params.map((parameter) => (parameter as Identifier).name) : [];

export function declaredIn(root: AnyNode): string[] {
  const { variables, functions } = scopeOf(root);
  return [...new Set([...variables.map(({ name }) => name), ...functions])];
}

/** The names that a script or a function takes from outside. */
export function freeIn(root: AnyNode): Set<string> {
  const own = new Set([...declaredIn(root), ...parametersOf(root)]);
  return new Set(
    scopeOf(root)
      .mentions.map(({ name }) => name)
      .filter((name) => !own.has(name)),
  );
}

/** The variables that may be reached before their `var`, or without it. The others cost no bytes. */
export function earlyVariables(root: AnyNode): string[] {
  const { variables, functions, mentions } = scopeOf(root);
  const earliest = new Map<string, number>();
  const timeOf = ({ at, within }: Mention): number =>
    within ? (earliest.get(within) ?? Infinity) : at;
  for (let changed = true; changed;) {
    changed = false;
    for (const mention of mentions.filter(({ name }) => functions.includes(name)))
      if (timeOf(mention) < (earliest.get(mention.name) ?? Infinity)) {
        earliest.set(mention.name, timeOf(mention));
        changed = true;
      }
  }
  const end = root.end;
  const isCovered = (mention: Mention): boolean =>
    variables.some(
      ({ name, from, to }) =>
        name === mention.name &&
        from <= timeOf(mention) &&
        (mention.within ? to === end : mention.at < to),
    );
  const made = [...functions, ...parametersOf(root)];
  const names = variables.map(({ name }) => name).filter((name) => !made.includes(name));
  return [
    ...new Set(
      mentions
        .filter((each) => names.includes(each.name) && !isCovered(each))
        .map(({ name }) => name),
    ),
  ];
}

export const isDeclaredFunction = ({ type }: AnyNode): boolean => type === "FunctionDeclaration";

/** Directives, such as "ram", must stay first. */
export function inHoistedOrder<Statement extends AnyNode>(
  statements: Statement[],
): [first: Statement[], rest: Statement[]] {
  const directives = statements.filter((each) => "directive" in each);
  const others = statements.slice(directives.length);
  return [
    directives,
    [...others.filter(isDeclaredFunction), ...others.filter((each) => !isDeclaredFunction(each))],
  ];
}
