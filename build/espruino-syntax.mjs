import { parse } from "acorn";
import { importSource } from "./import-source.mjs";

const { findSyntaxProblems } = /** @type {typeof import("../src/host/espruino-syntax.js")} */ (
  await importSource("host/espruino-syntax")
);

/**
 * Lists what keeps a built file from being plain ES5 that Espruino runs as meant.
 * @param {string} code @returns {string[]}
 */
export function findEspruinoProblems(code) {
  const problems = findSyntaxProblems(code).map(({ what }) => what);
  if (/[^\n -~]/.test(code)) problems.push("a character that is not printable ASCII");
  try {
    parse(code, { ecmaVersion: 5 });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    problems.push(`syntax that is not ES5: ${error.message}`);
  }
  return problems;
}
