// Espruino takes some code that other engines refuse. This rewrites it, with every line in its place.

import type { AnyNode, VariableDeclaration } from "acorn";
import { ancestor } from "acorn-walk";
import { tryParse, type Liberty } from "../../host/syntax.js";

/** The declarations of this name in the innermost block that holds `at` and has any. */
function declarationsAround(program: AnyNode, name: string, at: number): VariableDeclaration[] {
  const found: { node: VariableDeclaration; from: number }[] = [];
  ancestor(program, {
    VariableDeclaration(node, _, parents) {
      const { start, end } = parents.at(-2)!;
      const declares = node.declarations.some(({ id }) => "name" in id && id.name === name);
      if (declares && start <= at && at < end) found.push({ node, from: start });
    },
  });
  const innermost = Math.max(...found.map(({ from }) => from));
  return found.filter(({ from }) => from === innermost).map(({ node }) => node);
}

/** Adds the semicolons between statements on one line, and makes a `var` of what is declared twice. */
export function toStandardSyntax(code: string): string {
  const liberties: Liberty[] = [];
  const program = tryParse(code, {}, (liberty) => liberties.push(liberty));
  if (!program) return code;
  const declarations = liberties.flatMap(({ at, redeclared }) =>
    redeclared === undefined ? [] : declarationsAround(program, redeclared, at),
  );
  // Padded, so that the places of the semicolons still hold.
  for (const { start, kind } of declarations)
    code = code.slice(0, start) + "var".padEnd(kind.length) + code.slice(start + kind.length);
  for (const { at, redeclared } of liberties.reverse())
    if (redeclared === undefined) code = `${code.slice(0, at)};${code.slice(at)}`;
  return code;
}
