import { InputError } from "../host/errors.js";
import type { Source } from "../host/source.js";
import { requiredNames } from "../host/requires.js";
import { minified } from "./minify.js";
import { collectModules, notFound, type Finder, type FoundModule } from "./modules.js";

/** Takes the app and its modules but ours, and gives by name what is to replace ours. */
export type Trimmer = (sources: Source[]) => Promise<Map<string, string>>;

export interface ProgramOptions {
  find: Finder;
  trim?: Trimmer;
  /** The modules that go into Storage. */
  store: string[];
  minifyApp: boolean;
  minifyModules: boolean;
}

/** An app and its modules, as they go to the board. */
export interface Program {
  app: Source;
  bundled: FoundModule[];
  stored: FoundModule[];
  /** What the user wrote, where it goes as written. */
  asWritten: Source[];
  /** The files that were read. */
  inputs: string[];
}

/** Finds trimmed modules in the place of ours. They may require others than the whole ones do. */
async function trimmedFinder(app: Source, whole: FoundModule[], trim: Trimmer): Promise<Finder> {
  const texts = await trim([app, ...whole.filter(({ ours }) => !ours)]);
  return (name) => {
    const text = texts.get(name);
    return text === undefined
      ? whole.find((module) => module.name === name)
      : { name, text, file: `${name}.min.js`, ours: true };
  };
}

export async function gatherProgram(app: Source, options: ProgramOptions): Promise<Program> {
  const { find, trim, store, minifyApp, minifyModules } = options;
  const names = [...requiredNames(app.text, app.file), ...store];
  const whole = await collectModules(names, find);
  for (const name of store) {
    const module = whole.find((each) => each.name === name);
    if (!module) throw notFound(name);
    if (trim && module.ours)
      throw new InputError(
        `--store ${name} does not go with --trim, since other apps may need all of it`,
      );
  }

  const chosen = trim ? await collectModules(names, await trimmedFinder(app, whole, trim)) : whole;
  const modules = await Promise.all(
    chosen.map((module) =>
      minifyModules && !module.file.endsWith(".min.js") ? minified(module) : module,
    ),
  );
  return {
    app: minifyApp ? await minified(app) : app,
    bundled: modules.filter(({ name }) => !store.includes(name)),
    stored: modules.filter(({ name }) => store.includes(name)),
    asWritten: [
      ...(minifyApp ? [] : [app]),
      ...(minifyModules ? [] : modules.filter(({ ours }) => !ours)),
    ],
    inputs: [app, ...whole].map(({ file }) => file),
  };
}
