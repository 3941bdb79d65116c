import { createRequire } from "node:module";
import type { Options } from "sucrase";
import { AppError } from "../../host/errors.js";
import { withoutHashbang } from "../bundle.js";
import { asAppError } from "../../host/script.js";
import { lower } from "./lower.js";

const STRICT = '"use strict";';
const MODULE_MARK = 'Object.defineProperty(exports, "__esModule", {value: true});';

function transform(text: string, file: string, options: Options): string {
  // Loaded late, since most apps are JavaScript.
  const sucrase = createRequire(import.meta.url)("sucrase") as typeof import("sucrase");
  try {
    return sucrase.transform(text, options).code;
  } catch (error) {
    throw asAppError(error, file);
  }
}

/** Sucrase drops a namespace whole, which is right only if it holds nothing but types. */
function refuseNamespaces(text: string, output: string, file: string): void {
  text.split("\n").forEach((line, index) => {
    const [, name] = /^\s*(?:export\s+)?(?:namespace|module)\s+(\w+)[\w.]*\s*\{/.exec(line) ?? [];
    if (name && new RegExp(`\\b${name}\\.\\w`).test(output))
      throw new AppError("a namespace may hold only types; use an object", file, index + 1);
  });
}

/** An app has no `exports`, and a board no strict mode. */
function withLeanPreamble(code: string): string {
  const body = code.replace(STRICT, "").replace(MODULE_MARK, "");
  if (!code.includes(MODULE_MARK) || !/\bexports\b/.test(body)) return body;
  const mark = /exports\.\s*default\b|'default'/.test(body) ? "exports.__esModule=true;" : "";
  return `if(typeof exports=="undefined")exports={};${mark}${body}`;
}

/** Makes a script that Espruino runs, with each statement on the line that it came from. */
export function compileTypeScript(text: string, file: string): string {
  const modern = transform(withoutHashbang(text), file, {
    transforms: ["typescript"],
    disableESTransforms: true,
  });
  refuseNamespaces(text, modern, file);
  // The second pass also moves class fields into the constructor; a board would share them.
  return withLeanPreamble(transform(lower(modern, file), file, { transforms: ["imports"] }));
}
