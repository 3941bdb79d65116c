import { dirname, resolve } from "node:path";
import type { Glass } from "../glass/index.js";
import { InputError } from "../host/errors.js";
import * as sim from "../sim/board.js";
import type { Engine, EngineHost, Source } from "../sim/engines/engine.js";
import { checkWiring, type Wiring } from "../sim/wiring/check.js";
import { asScript } from "../program/language.js";
import { compilerFor } from "./compiler/index.js";
import { EspruinoEngine } from "./engines/espruino-engine.js";
import { inFile } from "./files/read.js";
import { readGlassFile } from "./files/glass-file.js";
import { readJsonFile } from "./files/json.js";
import { findModule, isOurs, moduleFolders, readSource } from "./files/modules.js";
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

function readWiringFile(path: string): Wiring {
  const wiring = readJsonFile(path);
  inFile(path, () => checkWiring(wiring));
  return wiring as Wiring;
}

class NodePlatform implements sim.Platform {
  readonly files = new Set<string>();
  /** Each search for a module, with what it found. */
  readonly searches = new Map<string, { again(): string | undefined; found?: string }>();
  appFile?: string;

  constructor(private readonly options: BoardOptions) {}

  createEngine(host: EngineHost): Engine {
    const { engine = "node" } = this.options;
    if (!Object.hasOwn(ENGINES, engine)) throw new InputError("engine must be node or espruino");
    return new ENGINES[engine](host);
  }

  findModule(name: string): Source | undefined {
    const folders = moduleFolders(this.appFile, this.options.moduleFolders);
    const path = findModule(name, folders);
    this.searches.set(name, { again: () => findModule(name, folders), found: path });
    if (!path) return undefined;
    this.willRead(path);
    if (!isOurs(path)) return asScript(readSource(path), { as: "module" }, compilerFor(folders));
    const text = this.options.ourModules?.get(name) ?? readSource(path).text;
    return { file: path, text, ours: true };
  }

  /** A wiring file names its tables from its own folder. */
  readGlass(name: string, encoding?: string): Glass {
    const { wiring } = this.options;
    const path = resolve(typeof wiring === "string" ? dirname(wiring) : ".", name);
    this.willRead(path);
    return readGlassFile(path, { encoding });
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
    super(node, {
      ...options,
      wiring: typeof wiring === "string" ? readWiringFile(wiring) : wiring,
    });
    this.node = node;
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
    const compiler = compilerFor(moduleFolders(path));
    return this.run(asScript(readSource(path), { as: "app" }, compiler).text, path);
  }
}
