// What a board would refuse in a script, or would run otherwise than Node does.

import type { Node } from "acorn";
import { AppError } from "../../host/errors.js";
import { findSyntaxProblems, type SyntaxProblem } from "../../host/espruino-syntax.js";
import { parseScript } from "../../host/script.js";
import { placeIn, type Place, type Source } from "../../host/source.js";
import { lineAt, tryParse } from "../../host/syntax.js";
import { findLoopClosures } from "./loop-closures.js";
import { findMisreadings } from "./misreadings.js";
import { findNewerSyntax } from "./newer-syntax.js";
import { findOpenReturns } from "./open-returns.js";

export interface Finding extends Place {
  message: string;
}

/** Using a variable early is mostly harmless, and an app that is harmed fails on either engine. */
const ADVICE: Partial<Record<SyntaxProblem["kind"], string>> = {
  function: "Espruino does not hoist, so move the function up",
  label: "Espruino has no labels",
  case: "Espruino needs default to come last",
};

export function findingAt(source: Source, line: number, message: string): Finding {
  return { message, ...(placeIn(source, line) ?? { file: source.file, line: 1 }) };
}

function adviceOn(source: Source, kinds: SyntaxProblem["kind"][]): Finding[] {
  return findSyntaxProblems(source.text)
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ kind, what, line }) =>
      findingAt(source, line, `the app uses ${what}; ${ADVICE[kind]}`),
    );
}

function findUnparsable(source: Source): Finding[] {
  const newer = findNewerSyntax(source.text).map(({ what, line }) =>
    findingAt(source, line, `the app uses ${what}, which Espruino lacks`),
  );
  return [...adviceOn(source, ["label", "case"]), ...newer];
}

/** What Espruino parses, and then runs otherwise than was meant. */
export function findDoubts(source: Source): Finding[] {
  const program = tryParse(source.text);
  if (!program) return [];
  const at = ({ start }: Node, message: string): Finding =>
    findingAt(source, lineAt(source.text, start), message);
  const closures = findLoopClosures(program).map((mention) =>
    at(
      mention,
      `on a board this function sees the last value of the loop's ${mention.name}; ` +
        `copy ${mention.name} to a const inside the loop, or use forEach`,
    ),
  );
  const returns = findOpenReturns(program).map((node) =>
    at(node, "Espruino fails on a function that ends in return with no semicolon; add one"),
  );
  // The compiler writes only what a board reads right.
  const misread = (source.origins ? [] : findMisreadings(program, source.text)).map(
    ({ node, message }) => at(node, message),
  );
  return [...adviceOn(source, ["function"]), ...closures, ...returns, ...misread];
}

/** Both kinds, for a board that runs the text whatever is found. */
export const findProblems = (source: Source): Finding[] => [
  ...findDoubts(source),
  ...findUnparsable(source),
];

/** Throws an `AppError` at the first line that Espruino cannot parse. */
export function refuseUnparsable(source: Source): void {
  parseScript(source.text, source.file);
  const [first] = findUnparsable(source).sort((one, other) => one.line - other.line);
  if (first) throw new AppError(first.message, first.file, first.line);
}
