// The modules that go to a board with an app, and what the user should know of those that do not.

import { simple } from "acorn-walk";
import { minified } from "../../program/minify.js";
import { InputError } from "../../host/errors.js";
import { FIRMWARE_MODULES, type BoardFacts } from "../../memory/boards.js";
import type { Module } from "../../host/source.js";
import { trim } from "../../trim/index.js";
import { literalText, requiredNames } from "../../host/requires.js";
import { parseScript } from "../../host/script.js";
import { isGlassName, NO_GLASS, type Library } from "../library.js";
import { APP_FILE, type Remark } from "../messages.js";

interface Gathered {
  modules: Module[];
  remarks: Remark[];
}

/** The trimmer speaks of the command's flag, and of files. */
const inPageWords = (text: string): string =>
  text.replace(/^--keep/, "Also keep").replaceAll(`(${APP_FILE}:`, "(line ");

function trimmedDrivers(app: string, keep: string[]): Gathered {
  try {
    const { modules, note } = trim([{ file: APP_FILE, text: app }], { keep });
    return { modules, remarks: note ? [{ kind: "note", text: inPageWords(note) }] : [] };
  } catch (error) {
    throw error instanceof InputError ? new InputError(inPageWords(error.message)) : error;
  }
}

/** With several names for the one table, the later ones stand for the first. */
async function glassModules(names: string[], { glass }: Library): Promise<Module[]> {
  if (names.length === 0) return [];
  if (glass === undefined) throw new InputError(`Module ${names[0]} not found; ${NO_GLASS}`);
  const { text } = await minified({ file: names[0], text: glass });
  const alias = `module.exports=require(${JSON.stringify(names[0])});`;
  return names.map((name, n) => ({ name, text: n === 0 ? text : alias }));
}

/** The page finds such a module while the app runs, and a board would not. */
function computedNames(app: string): Remark[] {
  const remarks: Remark[] = [];
  const text = "A module whose name is computed is not copied. Write its name out.";
  simple(parseScript(app, APP_FILE, { locations: true }), {
    CallExpression({ callee, arguments: [name], loc }) {
      if ("name" in callee && callee.name === "require" && literalText(name) === undefined)
        remarks.push({ kind: "warning", text, line: loc!.start.line });
    },
  });
  return remarks;
}

const foreignModule = (name: string): Remark => ({
  kind: "warning",
  text:
    `This page has no module ${name}, so the Web IDE will look for it online. ` +
    "If it calls a display's methods, name them under Also keep.",
});

export async function modulesFor(
  app: string,
  library: Library,
  board: BoardFacts,
  keep: string[],
): Promise<Gathered> {
  const required = requiredNames(app, APP_FILE);
  const glass = await glassModules(required.filter(isGlassName), library);
  const drivers = trimmedDrivers(app, keep);
  const modules = [...drivers.modules, ...glass];
  const present = [...modules.map(({ name }) => name), ...FIRMWARE_MODULES, ...board.extraModules];
  const foreign = required.filter((name) => !present.includes(name)).map(foreignModule);
  return { modules, remarks: [...computedNames(app), ...foreign, ...drivers.remarks] };
}
