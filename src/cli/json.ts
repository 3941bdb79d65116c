import { InputError } from "../host/errors.js";
import { readSource } from "./modules.js";

export function readJsonFile(path: string): unknown {
  const { text } = readSource(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path}: not JSON: ${(error as SyntaxError).message}`);
  }
}
