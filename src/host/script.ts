import type { Options, Program } from "acorn";
import { AppError } from "./errors.js";
import { parseLeniently } from "./syntax.js";

/** Parses an app or a module. `file` is what an error calls it. */
export function parseScript(text: string, file = "app.js", options?: Partial<Options>): Program {
  try {
    return parseLeniently(text, options);
  } catch (error) {
    throw asAppError(error, file);
  }
}

/** Both acorn and sucrase end a message with the place, and keep that in `loc` too. */
export function asAppError(error: unknown, file: string): unknown {
  const { message, loc } = error as Error & { loc?: { line: number } };
  if (!loc) return error;
  return new AppError(`SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}`, file, loc.line);
}
