import type { BoardFacts } from "../trim/boards.js";
import { requiredNames } from "../trim/requires.js";
import { readSource, type Source } from "./modules.js";
import { collectModules, moduleFinder, notFound, type FoundModule } from "./upload-modules.js";
import { minified } from "./upload/minify.js";

export interface ProgramOptions {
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
}

export async function readProgram(file: string, options: ProgramOptions): Promise<Program> {
  const { store, places, board } = options;
  const app = readSource(file);
  if (options.epilogue) app.text += `\n${options.epilogue}`;
  const names = [...requiredNames(app.text, file), ...store];
  const found = await collectModules(names, moduleFinder(file, places, board));
  const missing = store.find((name) => !found.some((module) => module.name === name));
  if (missing !== undefined) throw notFound(missing);

  const modules = await Promise.all(
    found.map((module) =>
      options.minifyModules && !module.file.endsWith(".min.js") ? minified(module) : module,
    ),
  );
  return {
    app: options.minifyApp ? await minified(app) : app,
    bundled: modules.filter(({ name }) => !store.includes(name)),
    stored: modules.filter(({ name }) => store.includes(name)),
    inputs: [file, ...found.map((module) => module.file)],
  };
}
