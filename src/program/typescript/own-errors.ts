// In ES5 a subclass of `Error` would make plain errors, so it gets a base of ours, and its stack at `new`.

import ts from "typescript";
import { call } from "./imports.js";
import { isBaseClass } from "./refusals.js";

const { factory } = ts;

const BUILT_IN = /^(Type|Syntax|Reference|Internal)?Error$/;

export function withOwnErrors(
  node: ts.Node,
  visited: ts.Node,
  checker: ts.TypeChecker,
  isFree: (node: ts.Node) => boolean,
): ts.Node {
  const isBuiltIn = (name: ts.Node): name is ts.Identifier =>
    isBaseClass(name) && isFree(name) && BUILT_IN.test(name.text);

  function baseOf(name: ts.Node): ts.Node | undefined {
    const symbol = checker.getSymbolAtLocation(name);
    const named =
      symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const clauses = named?.declarations?.find(ts.isClassLike)?.heritageClauses;
    return clauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
      .expression;
  }

  if (isBuiltIn(node)) return call("__error", node, factory.createStringLiteral(node.text));
  if (!ts.isNewExpression(node)) return visited;
  const chain = new Set<ts.Node>([node.expression]);
  for (const name of chain) chain.add(baseOf(name) ?? name);
  if (![...chain].some(isBuiltIn)) return visited;
  return call("__withStack", visited as ts.Expression, ts.setSourceMapRange(call("Error"), node));
}
