// Finds the line that an error on the board came from. The board's own line numbers are no file's.

import { toByteString } from "../host/byte-strings.js";
import { AppError } from "../host/errors.js";
import { placeIn, type Source } from "../host/source.js";
import type { BoardError } from "./failures.js";

type Clue = (line: string) => boolean;

/** A board quotes the lines of a stack trace, each above a caret. */
function quotations(report: string[]): Clue[] {
  return report
    .filter((_, index) => /^ *\^$/.test(report[index + 1] ?? ""))
    .map((line) =>
      line
        .replace(/^\.\.\.|\.\.\.$/g, "")
        .replace(/^Modules\.addCached\(".*?",function\(\)\{|\}\);$/g, "")
        .trim(),
    )
    .filter(Boolean)
    .map((quoted) => (line) => line.includes(quoted));
}

/** Some firmware leaves its quotations empty, but still says which name it missed. */
function missingName(message: string): Clue[] {
  const [, name] = /"([\w$]+)" (?:is not defined|not found)/.exec(message) ?? [];
  return name ? [(line) => line.split(/[^\w$]/).includes(name)] : [];
}

/** The error with its file and line, where a clue fits just one. */
export function located(error: BoardError, sources: Source[]): Error {
  const { report, message } = error;
  const lines = sources.flatMap((source) =>
    toByteString(source.text)
      .split("\n")
      .map((text, index) => ({ text, place: placeIn(source, index + 1) })),
  );
  for (const fits of [...quotations(report), ...missingName(report[0])]) {
    const [place, ...others] = lines.filter(({ text }) => fits(text)).map(({ place }) => place);
    if (place && others.every((other) => other?.file === place.file && other.line === place.line))
      return new AppError(message, place.file, place.line);
  }
  return error;
}
