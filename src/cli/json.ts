import { InputError } from "../host/errors.js";
import { printable } from "../host/printable.js";
import { readSource } from "./modules.js";

export function readJsonFile(path: string): unknown {
  const { text } = readSource(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path}: not JSON: ${(error as SyntaxError).message}`);
  }
}

/** JSON leaves some control characters raw, such as U+009B, which steers a terminal. */
export function toPrintableJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (character) =>
    printable(character).replace("\\x", "\\u00"),
  );
}
