// Which of our modules are trimmed for an app, and what the user should know of that.

import { placeIn, type Source } from "../host/source.js";
import { COLLECTION, DRIVERS, MODULES } from "../trim/facts/modules.js";
import type { Finder, FoundModule } from "./modules.js";

/** An app or a set-up, with all the modules that it leads to. */
export interface Unit {
  script: Source;
  modules: FoundModule[];
}

export interface Trimmed {
  /** By name, what takes the place of our files. A module that is not here stays as it is. */
  texts: Map<string, string>;
  /** Lines for the user, on what was kept and why. */
  notes: string[];
}

/** An app and its set-up share their variables, so the trimmer reads them as one script. */
function asOneScript(scripts: Source[]): Source {
  if (scripts.length === 1) return scripts[0];
  const linesOf = ({ text }: Source): string[] => `${text.replace(/^#!.*/, "")}\n;`.split("\n");
  return {
    file: scripts[0].file,
    text: scripts.flatMap(linesOf).join("\n"),
    origins: scripts.flatMap((each) => linesOf(each).map((_, at) => placeIn(each, at + 1))),
  };
}

/** A name such as `ST7548.js` finds a module of ours too, but trimming does not know it. */
const hasUnknownName = ({ name, ours }: FoundModule): boolean =>
  ours && name !== COLLECTION && !Object.hasOwn(MODULES, name) && !name.includes("://");

async function trimFor(units: Unit[], find: Finder, keep?: string[]): Promise<Trimmed> {
  const all = [...new Set(units.flatMap(({ modules }) => modules))];
  const unknown = all.find(hasUnknownName);
  if (unknown)
    return {
      texts: new Map(),
      notes: [`Kept everything, since ${unknown.name} is not a module's bare name`],
    };
  // Loading terser takes longer than many a command.
  const { trim } = await import("../trim/index.js");
  const script = asOneScript(units.map(({ script }) => script));
  const { modules, note } = trim([script, ...all.filter(({ ours }) => !ours)], { keep });
  const texts = new Map(modules.map(({ name, text }) => [name, text]));
  const clauses = note ? [note] : [];
  for (const { name } of modules) {
    const found = await find(name);
    if (!found || found.ours) continue;
    texts.delete(name);
    // Trimmed, the collection requires its drivers by name, and would get this file.
    if (DRIVERS.includes(name)) texts.delete(COLLECTION);
    clauses.push(`${found.file} hides our ${name}, and is not trimmed`);
  }
  return { texts, notes: clauses.length > 0 ? [clauses.join("; ")] : [] };
}

/**
 * A set-up's calls work too. But it never goes to a board, so where it adds to a module that the
 * app has, the run no longer shows that the trimmed upload works, and a note says so.
 */
export async function trimOurModules(
  app: Unit,
  setup: Unit | undefined,
  find: Finder,
  keep?: string[],
): Promise<Trimmed> {
  const uploaded = await trimFor([app], find, keep);
  if (!setup) return uploaded;
  const { texts } = await trimFor([app, setup], find, keep);
  const larger = [...uploaded.texts].filter(([name, text]) => texts.get(name) !== text);
  const names = larger.map(([name]) => name).join(" and ");
  const note =
    `${setup.script.file} needs more of ${names} than the app does, so this run has more than ` +
    "upload --trim sends; if the board needs that too, name it with --keep";
  return { texts, notes: names ? [...uploaded.notes, note] : uploaded.notes };
}
