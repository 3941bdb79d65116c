import type { Compiler } from "../../program/language.js";
import { compileTypeScript } from "../../program/typescript/compile.js";
import type { ModuleFolders } from "../files/modules.js";

export function compilerFor(_folders: ModuleFolders, _onRead?: (path: string) => void): Compiler {
  return ({ file, text }) => ({ file, text: compileTypeScript(text, file) });
}
