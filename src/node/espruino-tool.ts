// The espruino package, used as a library: for its assembler, its compiler and its tokeniser.

import { createRequire } from "node:module";
import { InputError } from "../host/errors.js";

/** The part of the tool's global object that is used here. */
interface Tool {
  Config: Record<string, unknown>;
  callProcessor(name: string, code: string, done: (code: string) => void): void;
  Core: { Env: { getData(): Record<string, unknown> } };
}

let loaded: Tool | undefined;
/** Hears what the tool reports as an error. It goes on regardless, or never calls back. */
let onToolError: (message: string) => void = () => {};

function loadTool(): Tool {
  if (loaded) return loaded;
  const require = createRequire(import.meta.url);
  let path: string;
  try {
    const paths = [process.cwd(), ...(require.resolve.paths("espruino") ?? [])];
    path = require.resolve("espruino", { paths });
  } catch {
    throw new InputError(
      "tokens, assembler and C need the espruino tool; run: npm install --save-dev espruino",
    );
  }
  // It logs every step. The command itself writes to the streams.
  console.log = console.warn = () => {};
  console.error = (...parts: unknown[]) => onToolError(parts.join(" "));
  (require(path) as { init(done: () => void): void }).init(() => {});
  loaded = (globalThis as unknown as { Espruino: Tool }).Espruino;
  return loaded;
}

/** Runs the tool's assembler and compiler over a script, and its tokeniser if `PRETOKENISE` is set. */
export function transformWithTool(
  script: string,
  settings: Record<string, unknown>,
): Promise<string> {
  const tool = loadTool();
  const ourWork = { MINIFICATION_LEVEL: "", SET_TIME_ON_WRITE: false, SAVE_ON_SEND: -1 };
  Object.assign(tool.Config, settings, ourWork);
  // The modules are in the script already, so the tool is to take every name as built in.
  tool.Core.Env.getData().info = { builtin_modules: { indexOf: () => 0 } };
  return new Promise((resolve, reject) => {
    onToolError = (message) => reject(new InputError(`the espruino tool says: ${message}`));
    tool.callProcessor("transformForEspruino", script, resolve);
  });
}

/** The tool's timers and Bluetooth handles would keep the process alive. */
export function releaseTool(): void {
  if (loaded) setTimeout(() => process.stdout.write("", () => process.exit()), 10);
}
