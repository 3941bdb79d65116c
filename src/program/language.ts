// A board runs JavaScript. The compiler for TypeScript is large, so whoever has one hands it in.

import { AppError } from "../host/errors.js";
import type { Source } from "../host/source.js";

export interface CompileOptions {
  /** An app's names are global, and a module has `exports`. */
  as: "app" | "module";
  /** The modules that are not to be joined into the text, since the board gets them by themselves. */
  apart?: string[];
  /** For the simulator, where later code may `require` a joined file, as a test of the app does. */
  simulated?: boolean;
}

/** Makes one script of a TypeScript file and those that it imports. Throws an `AppError`. */
export type Compiler = (source: Source, options: CompileOptions) => Source;

export const isTypeScript = (file: string): boolean => /\.[cm]?ts$/i.test(file);

export function asScript<Item extends Source>(
  source: Item,
  options: CompileOptions,
  compile?: Compiler,
): Item {
  if (!isTypeScript(source.file)) return source;
  if (compile) return { ...source, ...compile(source, options) };
  throw new AppError(
    "this is TypeScript, which only the command espruino-lcd compiles",
    source.file,
  );
}
