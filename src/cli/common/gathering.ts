// An app's files, to the program that goes to a board.

import { basename } from "node:path";
import type { Notes } from "../../host/notes.js";
import type { BoardFacts } from "../../memory/boards.js";
import { decodeText } from "../../node/files/decode.js";
import { findModuleFiles, isOurs, moduleFolders, readSource } from "../../node/files/modules.js";
import { gatherProgram, type Program, type Trimmer } from "../../program/gather.js";
import { moduleFinder, type Shelves } from "../../program/modules.js";
import { trimOurModules, type TrimOptions } from "./trimming.js";

export interface GatherOptions extends TrimOptions {
  store?: string[];
  modules?: string[];
}

/** What a job file adds to the flags. */
interface Target {
  board?: BoardFacts;
  minifyApp: boolean;
  minifyModules: boolean;
  /** Runs after the app. */
  expression?: string;
}

function shelvesOf(appFile: string, { modules }: GatherOptions, notes: Notes): Shelves {
  return {
    places: moduleFolders(appFile, modules),
    decode: (bytes) => decodeText(Buffer.from(bytes)).text,
    read(name, folder) {
      const [path, ...older] = findModuleFiles(name, Object.assign([folder], { appFile }));
      const stale = older.find((other) => other.endsWith(".min.js"));
      if (stale) notes.warn(`${path} is used, since ${basename(stale)} is older`);
      return path ? { name, ...readSource(path), ours: isOurs(path) } : undefined;
    },
  };
}

function trimmerOf(appFile: string, { modules, keep }: GatherOptions, notes: Notes): Trimmer {
  return async (sources) => {
    const { texts, note } = await trimOurModules(sources, moduleFolders(appFile, modules), keep);
    if (note) notes.tell(note);
    return texts;
  };
}

export function gatherApp(
  file: string,
  target: Target,
  options: GatherOptions,
  notes: Notes,
): Promise<Program> {
  const app = readSource(file);
  if (target.expression) app.text += `\n${target.expression}`;
  return gatherProgram(app, {
    ...target,
    find: moduleFinder(shelvesOf(file, options, notes), target.board),
    trim: options.trim ? trimmerOf(file, options, notes) : undefined,
    store: options.store ?? [],
  });
}
