// TypeScript to a script for a board: the compiler lowers, Rollup joins, and Espruino's needs come last.

import type { Source } from "../../host/source.js";
import { refuseUnparsable } from "../checks/index.js";
import type { CompileOptions } from "../language.js";
import { minified } from "../minify.js";
import { helpersFor } from "./helpers.js";
import { freeIn } from "./hoist.js";
import { join } from "./join.js";
import { lower } from "./lower.js";
import { inLines, Printer } from "./print.js";
import { Project, type Files } from "./project.js";

/** Throws an `AppError` with the user's file and line. */
export async function compileTypeScript(
  source: Source,
  options: CompileOptions,
  files: Files,
): Promise<Source> {
  const project = new Project(source, options, files);
  const script = new Printer(await join(lower(project), project));
  const needed = { file: source.file, text: helpersFor(freeIn(script.program), options.simulated) };
  const { text } = needed.text ? await minified(needed) : needed;
  const helpers = new Printer({ code: text, placeOf: () => undefined });
  const compiled = { file: source.file, ...inLines([...helpers.pieces, ...script.pieces]) };
  refuseUnparsable(compiled);
  return compiled;
}
