import { Parser, tokTypes, type Options, type Program, type Token, type TokenType } from "acorn";

/** A place where only Espruino goes on: a name declared again, or else a missing semicolon. */
export interface Liberty {
  at: number;
  redeclared?: string;
}

interface ParserInternals {
  lastTokEnd: number;
  eat(type: TokenType): boolean;
  insertSemicolon(): boolean;
  raise(at: number, message: string): never;
}

class LenientParser extends Parser {
  constructor(
    options: Options,
    code: string,
    private readonly onLiberty?: (liberty: Liberty) => void,
  ) {
    super(options, code);
  }

  semicolon(this: LenientParser & ParserInternals): void {
    if (!this.eat(tokTypes.semi) && !this.insertSemicolon())
      this.onLiberty?.({ at: this.lastTokEnd });
  }

  raiseRecoverable(this: LenientParser & ParserInternals, at: number, message: string): void {
    const redeclared = /^Identifier '(.*)' has already been declared/.exec(message)?.[1];
    if (redeclared === undefined) this.raise(at, message);
    this.onLiberty?.({ at, redeclared });
  }

  // A TypeScript app may export a type, and Espruino's patterns are its own.
  checkLocalExport(): void {}
  validateRegExpPattern(): void {}
}

/** Parses an app or a module as leniently as a board does, and throws acorn's errors. */
export function parseLeniently(
  code: string,
  options: Partial<Options> = {},
  onLiberty?: (liberty: Liberty) => void,
): Program {
  const all: Options = { ecmaVersion: "latest", allowReturnOutsideFunction: true, ...options };
  return new LenientParser(all, code, onLiberty).parse();
}

/** The tree, or undefined where Espruino too would find a syntax error. */
export function tryParse(...args: Parameters<typeof parseLeniently>): Program | undefined {
  try {
    return parseLeniently(...args);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** A string, the text of a template, or a regular expression. */
export const isLiteral = ({ type }: Token): boolean =>
  /^(string|template|regexp)$/.test(type.label);

export function lineAt(code: string, offset: number): number {
  return code.slice(0, offset).split("\n").length;
}
