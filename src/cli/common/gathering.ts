// An app's files, to the program that goes to a board.

import { basename, sep } from "node:path";
import { InputError } from "../../host/errors.js";
import type { Notes } from "../../host/notes.js";
import { compilerFor } from "../../node/compiler/index.js";
import { decodeText } from "../../node/files/decode.js";
import {
  findModule,
  findModuleFiles,
  isOurs,
  moduleFolders,
  readSource,
} from "../../node/files/modules.js";
import { inLoadingOrder } from "../../program/bundle.js";
import { gatherProgram, type Program, type ProgramOptions } from "../../program/gather.js";
import { moduleFinder, type FoundModule, type Shelves } from "../../program/modules.js";
import type { TrimOptions } from "./trimming.js";

export interface GatherOptions extends TrimOptions {
  store?: string[];
  modules?: string[];
}

/** What a job file adds to the flags. */
type Target = Pick<ProgramOptions, "board" | "minifyApp" | "minifyModules" | "expression">;

/** With paths as short as the user would type them. */
const shortened = (line: string): string =>
  process.cwd().endsWith(sep) ? line : line.replaceAll(process.cwd() + sep, "");

const readModule = (name: string, path: string): FoundModule => ({
  name,
  ...readSource(path),
  ours: isOurs(path),
});

function shelvesOf(appFile: string, { modules }: GatherOptions, notes: Notes): Shelves {
  return {
    places: moduleFolders(appFile, modules),
    decode: (bytes) => decodeText(Buffer.from(bytes)).text,
    read(name, folder) {
      const [path, ...older] = findModuleFiles(name, Object.assign([folder], { appFile }));
      const stale = older.find((other) => other.endsWith(".min.js"));
      if (stale) notes.warn(`${path} is used, since ${basename(stale)} is older`);
      return path ? readModule(name, path) : undefined;
    },
  };
}

export async function gatherApp(
  file: string,
  target: Target,
  options: GatherOptions,
  notes: Notes,
): Promise<Program> {
  const { board, minifyApp, minifyModules, expression } = target;
  const { trim, keep, store, modules } = options;
  const program = await gatherProgram(readSource(file), {
    ...{ board, minifyApp, minifyModules, expression, trim, keep, store },
    find: moduleFinder(shelvesOf(file, options, notes), board),
    compile: compilerFor(moduleFolders(file, modules)),
  });
  for (const { file, line, message } of program.warnings)
    notes.warn(shortened(`${file}:${line}: warning: ${message}`));
  for (const note of program.notes) notes.tell(shortened(note));
  return program;
}

/** The simulator loads such modules, as a board does from Storage. */
function noteOnCircle({ bundled }: Program): string[] {
  try {
    inLoadingOrder(bundled);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [`upload will refuse this app, since ${error.message}`];
  }
}

/** The simulator fetches nothing, and a set-up may stand in for a module that is missing. */
export async function gatherForRun(
  file: string,
  { trim, keep, modules, setup }: GatherOptions & { setup?: string },
  onRead: (path: string) => void,
): Promise<Program> {
  const folders = moduleFolders(file, modules);
  const program = await gatherProgram(readSource(file), {
    trim,
    keep,
    setup: setup === undefined ? undefined : readSource(setup),
    allowMissing: true,
    find(name) {
      const path = findModule(name, folders);
      if (path === undefined) return undefined;
      onRead(path);
      return readModule(name, path);
    },
    compile: compilerFor(folders, onRead),
  });
  return { ...program, notes: [...program.notes.map(shortened), ...noteOnCircle(program)] };
}
