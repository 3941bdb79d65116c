import { Parser, tokTypes, type Options, type Program, type TokenType } from "acorn";
import { AppError } from "../host/errors.js";

interface ParserInternals {
  eat(type: TokenType): boolean;
}

/** Espruino needs no semicolon between statements, and lets a name be declared twice. */
const EspruinoParser = Parser.extend(
  (Base) =>
    class extends Base {
      semicolon(): void {
        (this as unknown as ParserInternals).eat(tokTypes.semi);
      }
      declareName(): void {}
      checkLocalExport(): void {}
      validateRegExpPattern(): void {}
    },
);

/** Parses an app or a module as leniently as a board does. `file` is what an error calls it. */
export function parseScript(text: string, file = "app.js", options?: Partial<Options>): Program {
  try {
    return EspruinoParser.parse(text, {
      ecmaVersion: "latest",
      allowReturnOutsideFunction: true,
      ...options,
    });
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
