import { InputError } from "../../host/errors.js";
import { printable } from "../../host/printable.js";
import { lineAt } from "../../host/syntax.js";
import { readSource } from "./modules.js";

export function readJsonFile(path: string): unknown {
  const { text } = readSource(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    const [, cause, offset] = /^(.*?)(?: in JSON at position (\d+).*)?$/s.exec(
      (error as SyntaxError).message,
    )!;
    const line = offset ? `:${lineAt(text, Number(offset))}` : "";
    throw new InputError(`${path}${line}: not JSON: ${cause}`);
  }
}

/** JSON leaves some control characters raw, such as U+009B, which steers a terminal. */
export function toPrintableJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (character) =>
    printable(character).replace("\\x", "\\u00"),
  );
}
