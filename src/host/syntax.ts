import { parse, type Options, type Program } from "acorn";

/** The tree of an app or a module, or undefined where it has a syntax error. */
export function parseScript(code: string, options: Partial<Options> = {}): Program | undefined {
  try {
    return parse(code, { ecmaVersion: "latest", allowReturnOutsideFunction: true, ...options });
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export function lineAt(code: string, offset: number): number {
  return code.slice(0, offset).split("\n").length;
}
