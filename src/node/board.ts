import { dirname, resolve } from "node:path";
import type { Glass } from "../glass/index.js";
import { AppError, InputError } from "../host/errors.js";
import * as sim from "../sim/board.js";
import type { Engine, EngineHost, Source } from "../sim/engines/engine.js";
import { checkWiring, type Wiring } from "../sim/wiring/check.js";
import { asScript, isTypeScript, type CompileOptions } from "../program/language.js";
import { compilerFor } from "./compiler/index.js";
import { EspruinoEngine } from "./engines/espruino-engine.js";
import { inFile } from "./files/read.js";
import { readGlassFile } from "./files/glass-file.js";
import { readJsonFile } from "./files/json.js";
import {
  findModule,
  isOurs,
  moduleFolders,
  readSource,
  type ModuleFolders,
} from "./files/modules.js";
import { NodeEngine } from "./engines/node-engine.js";

export interface BoardOptions extends Omit<sim.BoardOptions, "wiring"> {
  /** A wiring, or the path of a wiring file. Without one, the displays follow the app. */
  wiring?: Wiring | string;
  /** `"espruino"` is the interpreter that the environment variable ESPRUINO names. */
  engine?: "node" | "espruino";
  /** More folders in which `require` looks. */
  moduleFolders?: string[];
  /** Hears of each glass table and module before it is read. */
  onRead?: (path: string) => void;
  /** By name, texts that take the place of the package's own modules, as `--trim` makes them. */
  ourModules?: ReadonlyMap<string, string>;
}

const ENGINES = { node: NodeEngine, espruino: EspruinoEngine };

function readWiringFile(path: string, warn: (message: string) => void): Wiring {
  const wiring = readJsonFile(path, warn);
  inFile(path, () => checkWiring(wiring));
  return wiring as Wiring;
}

class NodePlatform implements sim.Platform {
  readonly files = new Set<string>();
  /** Each search for a module, with what it found. */
  readonly searches = new Map<string, { again(): string | undefined; found?: string }>();
  appFile?: string;
  /** By path, the TypeScript modules that were compiled ahead of their `require`. */
  private readonly compiled = new Map<string, Source>();

  constructor(private readonly options: BoardOptions) {}

  createEngine(host: EngineHost): Engine {
    const { engine = "node" } = this.options;
    if (!Object.hasOwn(ENGINES, engine)) throw new InputError("engine must be node or espruino");
    return new ENGINES[engine](host);
  }

  findModule(name: string): Source | undefined {
    const { folders } = this;
    const path = findModule(name, folders);
    this.searches.set(name, { again: () => findModule(name, folders), found: path });
    if (!path) return undefined;
    this.willRead(path);
    if (!isOurs(path)) return this.compiled.get(path) ?? this.script(path, "module");
    const text = this.options.ourModules?.get(name) ?? readSource(path).text;
    return { file: path, text, ours: true };
  }

  /** A file as JavaScript. `loaded` are the modules that the board has already. */
  script(path: string, as: CompileOptions["as"], loaded: string[] = []): Source {
    const apart = [...loaded, ...Object.keys(this.options.modules ?? {})];
    const compiler = compilerFor(this.folders, (read) => this.willRead(read));
    return asScript(readSource(path), { as, apart, simulated: true }, compiler);
  }

  /** Compiles the modules that a text names, since within a turn that would count as the app's time. */
  compileAhead(text: string, seen = new Set<string>()): void {
    for (const [, name] of text.matchAll(/\brequire\(\s*["'`](.*?)["'`]/g)) {
      const path = findModule(name, this.folders);
      if (path === undefined || isOurs(path) || seen.has(path)) continue;
      seen.add(path);
      try {
        const module = this.compiled.get(path) ?? this.script(path, "module");
        if (module.origins) this.compiled.set(path, module);
        this.compileAhead(module.text, seen);
      } catch (error) {
        // A mistake in a module shows when the app loads it.
        if (!(error instanceof AppError || error instanceof InputError)) throw error;
      }
    }
  }

  /** A wiring file names its tables from its own folder. */
  readGlass(name: string, encoding?: string): Glass {
    const { wiring } = this.options;
    const path = resolve(typeof wiring === "string" ? dirname(wiring) : ".", name);
    this.willRead(path);
    return readGlassFile(path, { encoding });
  }

  private get folders(): ModuleFolders {
    return moduleFolders(this.appFile, this.options.moduleFolders);
  }

  private willRead(path: string): void {
    this.files.add(path);
    this.options.onRead?.(path);
  }
}

/** The board with Node's engines and files. */
export class Board extends sim.Board {
  private readonly node: NodePlatform;

  constructor(options: BoardOptions = {}) {
    const { wiring } = options;
    const node = new NodePlatform(options);
    const guesses: string[] = [];
    super(node, {
      ...options,
      wiring:
        typeof wiring === "string"
          ? readWiringFile(wiring, (guess) => guesses.push(guess))
          : wiring,
    });
    this.node = node;
    for (const message of guesses) {
      this.warnings.push({ message });
      options.onWarning?.({ message });
    }
  }

  /** The glass tables and modules that have been read. */
  get files(): Set<string> {
    return this.node.files;
  }

  /** Whether a `require` of the app's would now find another file than it did, or one at last. */
  findsOtherModules(): boolean {
    return [...this.node.searches.values()].some(({ again, found }) => again() !== found);
  }

  /** Runs an app, which may require the modules that lie beside it. */
  runFile(path: string): this {
    this.node.appFile = path;
    const loaded = isTypeScript(path) ? this.eval<string[]>("Modules.getCached()") : [];
    return this.runSource(this.node.script(path, "app", loaded));
  }

  protected override runSource(source: Source): this {
    this.node.compileAhead(source.text);
    return super.runSource(source);
  }
}
