import { InputError } from "../host/errors.js";
import type { BoardFacts } from "../trim/boards.js";
import { requiredNames } from "../trim/requires.js";
import { moduleFolders, readSource, type Source } from "./modules.js";
import { trimOurModules, type TrimOptions } from "./trimming.js";
import { collectModules, moduleFinder, notFound, type FoundModule } from "./upload-modules.js";
import { minified } from "./upload/minify.js";

export interface ProgramOptions extends TrimOptions {
  store: string[];
  places: string[];
  board?: BoardFacts;
  /** Code that runs after the app. */
  epilogue?: string;
  minifyApp: boolean;
  minifyModules: boolean;
}

/** An app and its modules, as they go to the board. */
export interface Program {
  app: Source;
  bundled: FoundModule[];
  stored: FoundModule[];
  /** The files that were read. */
  inputs: string[];
  /** What trimming had to keep. */
  note?: string;
}

/** Puts trimmed modules in the place of ours. They may require others than the whole ones do. */
async function trimmed(
  app: Source,
  whole: FoundModule[],
  { store, places, keep }: ProgramOptions,
): Promise<{ modules: FoundModule[]; note?: string }> {
  const shared = whole.find(({ name, ours }) => ours && store.includes(name));
  if (shared)
    throw new InputError(
      `--store ${shared.name} does not go with --trim, since other apps may need all of it`,
    );
  const sources = [app, ...whole.filter(({ ours }) => !ours)];
  const { texts, note } = await trimOurModules(sources, moduleFolders(app.file, places), keep);
  const modules = await collectModules([...requiredNames(app.text), ...store], (name) => {
    const text = texts.get(name);
    return text === undefined
      ? whole.find((module) => module.name === name)
      : { name, text, file: `${name}.min.js`, ours: true };
  });
  return { modules, note };
}

export async function readProgram(file: string, options: ProgramOptions): Promise<Program> {
  const { store, places, board } = options;
  const app = readSource(file);
  if (options.epilogue) app.text += `\n${options.epilogue}`;
  const names = [...requiredNames(app.text, file), ...store];
  const found = await collectModules(names, moduleFinder(file, places, board));
  const missing = store.find((name) => !found.some((module) => module.name === name));
  if (missing !== undefined) throw notFound(missing);

  const chosen = options.trim ? await trimmed(app, found, options) : { modules: found };
  const modules = await Promise.all(
    chosen.modules.map((module) =>
      options.minifyModules && !module.file.endsWith(".min.js") ? minified(module) : module,
    ),
  );
  return {
    app: options.minifyApp ? await minified(app) : app,
    bundled: modules.filter(({ name }) => !store.includes(name)),
    stored: modules.filter(({ name }) => store.includes(name)),
    inputs: [file, ...found.map((module) => module.file)],
    note: chosen.note,
  };
}
