// The one way from an app to what a board gets. `run`, `upload` and the page all take it.

import { AppError, InputError } from "../host/errors.js";
import { computedRequires, requiredNames } from "../host/requires.js";
import { filesOf, type Source } from "../host/source.js";
import type { BoardFacts } from "../memory/boards.js";
import { findDoubts, findingAt, refuseUnparsable, type Finding } from "./checks/index.js";
import { asScript, type Compiler } from "./language.js";
import { minified } from "./minify.js";
import { mayBeBuiltIn, MissingModules, type Finder, type FoundModule } from "./modules.js";
import { trimOurModules, type Unit } from "./trimming.js";

export interface ProgramOptions {
  find: Finder;
  /** Without one, TypeScript is refused. */
  compile?: Compiler;
  /** Tells which modules are built in. */
  board?: BoardFacts;
  /** Lists a module that is not found under `missing`, where it would be a `MissingModules` error. */
  allowMissing?: boolean;
  trim?: boolean;
  /** What trimming keeps, though the app does not call it. */
  keep?: string[];
  /** What the simulator runs before the app. Only trimming reads it. */
  setup?: Source;
  /** Runs after the app. */
  expression?: string;
  /** The modules that go into Storage. */
  store?: string[];
  minifyApp?: boolean;
  minifyModules?: boolean;
}

/** An app and its modules, as they go to the board. */
export interface Program {
  app: Source;
  bundled: FoundModule[];
  stored: FoundModule[];
  /** What the user wrote, where `placeIn` can still tell its lines. */
  asWritten: Source[];
  /** The files that were read. */
  inputs: string[];
  /** The modules that were neither found nor are built in. */
  missing: string[];
  /** By name, the texts that trimming has put in the place of our modules. */
  trimmed: Map<string, string>;
  /** What will not run as meant. */
  warnings: Finding[];
  /** What was decided for the user. */
  notes: string[];
}

const COMPUTED_NAME =
  "a module whose name is computed is not sent to the board; write its name out";

/** Looks for each module once, and gives it as JavaScript. */
function scriptFinder({ find, compile, store }: ProgramOptions): Finder {
  const found = new Map<string, FoundModule | undefined>();
  return async (name) => {
    if (!found.has(name)) {
      const module = await find(name);
      found.set(name, module && asScript(module, { as: "module", apart: store }, compile));
    }
    return found.get(name);
  };
}

/** The modules that a script requires, with those of these names, and all that they require in turn. */
async function collect(
  script: Source,
  names: string[],
  find: Finder,
): Promise<Unit & { absent: string[] }> {
  const modules: FoundModule[] = [];
  const absent: string[] = [];
  const wanted = new Set([...requiredNames(script.text, script.file), ...names]);
  for (const name of wanted) {
    const module = await find(name);
    if (!module) absent.push(name);
    else {
      modules.push(module);
      for (const next of requiredNames(module.text, module.file)) wanted.add(next);
    }
  }
  return { script, modules, absent };
}

/** A board would run such a file twice, and each copy would have variables of its own. */
function refuseCopies(sources: Source[]): void {
  const holders = new Map<string, Source>();
  for (const source of sources.filter(({ origins }) => origins))
    for (const file of filesOf(source)) {
      const other = holders.get(file);
      if (other && other.file !== source.file)
        throw new AppError(
          `both ${other.file} and ${source.file} import this, and go to the board apart; ` +
            "put it beside the app or in modules/, so that they share it",
          file,
        );
      holders.set(file, source);
    }
}

function checkStored(modules: FoundModule[], { store = [], trim }: ProgramOptions): void {
  for (const name of store) {
    const module = modules.find((each) => each.name === name);
    if (!module) throw new MissingModules([name]);
    if (trim && module.ours)
      throw new InputError(
        `--store ${name} does not go with --trim, since other apps may need all of it`,
      );
  }
}

const warningsOn = (source: Source): Finding[] => [
  ...findDoubts(source),
  ...computedRequires(source.text).map((line) => findingAt(source, line, COMPUTED_NAME)),
];

/** Throws an `AppError` for what a board cannot parse, and an `InputError` for other mistakes. */
export async function gatherProgram(source: Source, options: ProgramOptions): Promise<Program> {
  const { compile, expression, store = [], minifyApp, minifyModules } = options;
  const find = scriptFinder(options);
  const script = asScript(source, { as: "app", apart: store }, compile);
  const app = expression ? { ...script, text: `${script.text}\n${expression}` } : script;
  const whole = await collect(app, store, find);
  const usersOwn = [app, ...whole.modules.filter(({ ours }) => !ours)];
  usersOwn.forEach(refuseUnparsable);
  refuseCopies(usersOwn);
  const missing = whole.absent.filter((name) => !mayBeBuiltIn(name, options.board));
  if (missing.length > 0 && !options.allowMissing) throw new MissingModules(missing);
  checkStored(whole.modules, options);

  const setup =
    options.setup && (await collect(asScript(options.setup, { as: "app" }, compile), [], find));
  const { texts, notes } = options.trim
    ? await trimOurModules(whole, setup, find, options.keep)
    : { texts: new Map<string, string>(), notes: [] };
  // Trimmed modules may require others than the whole ones do.
  const chosen = await collect(app, store, (name) => {
    const text = texts.get(name);
    return text === undefined ? find(name) : { name, text, file: `${name}.min.js`, ours: true };
  });
  const modules = await Promise.all(
    chosen.modules.map((module) =>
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
    inputs: [app, ...whole.modules].flatMap(filesOf),
    missing,
    trimmed: texts,
    warnings: usersOwn.flatMap(warningsOn),
    notes,
  };
}
