// `--trim` and `--keep`, which `upload` and `run` share.

import { isAbsolute, relative } from "node:path";
import type { Command } from "commander";
import { InputError } from "../../host/errors.js";
import { COLLECTION, DRIVERS, MODULES } from "../../trim/modules.js";
import { requiredNames } from "../../host/requires.js";
import { collect } from "./flags.js";
import {
  findModule,
  findModuleFiles,
  isOurs,
  type ModuleFolders,
  type Source,
} from "../../node/files/modules.js";

export interface TrimOptions {
  trim?: boolean;
  keep?: string[];
}

export interface TrimmedModules {
  /** By name, what takes the place of our files. A module that is not here stays as it is. */
  texts: Map<string, string>;
  /** One line for the user, on what was kept and why. */
  note?: string;
}

export function addTrimOptions(command: Command): Command {
  return command
    .option("--trim", "build our modules with only what the app uses")
    .option(
      "--keep <name>",
      "with --trim, keep a method that the app itself never calls; may be repeated",
      collect,
    )
    .hook("preAction", () => {
      const { trim, keep } = command.opts<TrimOptions>();
      if (keep && !trim) throw new InputError("--keep needs --trim; without that, all is kept");
    });
}

/** As short as the user would type it. */
function shortened(path: string): string {
  const near = relative(".", path);
  return isAbsolute(path) && !near.startsWith("..") ? near : path;
}

/** A name such as `ST7548.js` finds a module of ours too, but trimming does not know it. */
function unknownName(sources: Source[], folders: ModuleFolders): string | undefined {
  return sources
    .flatMap(({ text, file }) => requiredNames(text, file))
    .filter((name) => name !== COLLECTION && !Object.hasOwn(MODULES, name) && !name.includes("://"))
    .find((name) => findModuleFiles(name, folders).some(isOurs));
}

/** `sources` are the app and then its modules but ours, as `appSources` gives them. */
export async function trimOurModules(
  sources: Source[],
  folders: ModuleFolders,
  keep?: string[],
): Promise<TrimmedModules> {
  const unknown = unknownName(sources, folders);
  if (unknown !== undefined)
    return {
      texts: new Map(),
      note: `Kept everything, since ${unknown} is not a module's bare name`,
    };
  // Loading terser takes longer than many a command.
  const { trim } = await import("../../trim/index.js");
  const { modules, note } = trim(
    sources.map(({ file, text }) => ({ file: shortened(file), text })),
    { keep },
  );
  const texts = new Map(modules.map(({ name, text }) => [name, text]));
  const notes = note ? [note] : [];
  for (const { name } of modules) {
    const path = findModule(name, folders);
    if (!path || isOurs(path)) continue;
    texts.delete(name);
    // Trimmed, the collection requires its drivers by name, and would get this file.
    if (DRIVERS.includes(name)) texts.delete(COLLECTION);
    notes.push(`${shortened(path)} hides our ${name}, and is not trimmed`);
  }
  return { texts, note: notes.join("; ") || undefined };
}
