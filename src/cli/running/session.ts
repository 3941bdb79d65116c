import { AppError, InputError } from "../../host/errors.js";
import type { Warning } from "../../sim/app/warnings.js";
import { appSources, moduleFolders, type Source } from "../../node/files/modules.js";
import { Board, type BoardOptions } from "../../node/board.js";
import { checkOutput } from "../common/output.js";
import { applyEdge, edgesOf, type Press } from "./presses.js";
import { trimOurModules, type TrimOptions } from "../common/trimming.js";

export interface SessionOptions
  extends TrimOptions, Pick<BoardOptions, "engine" | "trace" | "timeout"> {
  wiring?: string;
  modules?: string[];
  setup?: string;
  boot?: boolean;
  press?: Press[];
  png?: string;
}

export interface Listeners {
  onConsole?(line: string): void;
  onWarning?(warning: Warning): void;
  onRead?(path: string): void;
  /** Hears what the command has decided for the user. */
  onNote(note: string): void;
}

/** The files that are known to be read before any is. */
export function namedInputs(app: string, { wiring, setup }: SessionOptions): string[] {
  return [app, wiring, setup].filter((path) => path !== undefined);
}

/** The set-up, the app, and the user's modules that either may come to require. */
function sourcesOf(app: string, { setup, modules }: SessionOptions): Source[] {
  const roots = setup === undefined ? [app] : [app, setup];
  const sources = roots.flatMap((file) => appSources(file, modules));
  return [...new Map(sources.map((source) => [source.file, source])).values()];
}

/** One run of an app, as the flags of the command describe it. */
export class Session {
  readonly board: Board;
  private readonly edges: Press[];
  /** The clock's reading when the app had started. */
  private origin = 0;
  /** What trimming has met. It ends the run as any error of the app's does, also in JSON. */
  private syntaxError?: AppError;

  /** As in an upload, trimming sees the app and its modules, but not the set-up. */
  static async open(app: string, options: SessionOptions, listeners: Listeners): Promise<Session> {
    if (!options.trim) return new Session(app, options, listeners);
    try {
      const sources = appSources(app, options.modules);
      sources.forEach(({ file }) => listeners.onRead?.(file));
      const folders = moduleFolders(app, options.modules);
      const { texts, note } = await trimOurModules(sources, folders, options.keep);
      if (note) listeners.onNote(note);
      return new Session(app, options, listeners, texts);
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      const session = new Session(app, options, listeners);
      session.syntaxError = error;
      return session;
    }
  }

  private constructor(
    private readonly app: string,
    private readonly options: SessionOptions,
    private readonly listeners: Listeners,
    ourModules?: ReadonlyMap<string, string>,
  ) {
    const { wiring, engine, trace, timeout, modules, press = [] } = options;
    const { onConsole, onWarning, onRead } = listeners;
    this.edges = edgesOf(press);
    this.board = new Board({
      wiring,
      engine,
      trace,
      timeout,
      moduleFolders: modules,
      ourModules,
      onConsole,
      onWarning,
      onRead,
    });
  }

  get inputs(): string[] {
    const interpreter = this.options.engine === "espruino" ? [process.env.ESPRUINO!] : [];
    return [...namedInputs(this.app, this.options), ...this.board.files, ...interpreter];
  }

  /** With the modules that the app names, though it has not come to load them. */
  private get possibleInputs(): string[] {
    try {
      return [...this.inputs, ...sourcesOf(this.app, this.options).map(({ file }) => file)];
    } catch (error) {
      // A mistake in a module shows when the app loads it.
      if (error instanceof AppError && error.file) return [...this.inputs, error.file];
      if (error instanceof AppError || error instanceof InputError) return this.inputs;
      throw error;
    }
  }

  /** One line, or none where the wiring was given or no display was connected. */
  get assumed(): string[] {
    const displays = this.board.assumptions.join(", ");
    return displays ? [`assumed ${displays}; only a wiring file can show a mismatch`] : [];
  }

  start(): void {
    const { board, options } = this;
    if (options.png !== undefined) checkOutput(options.png, this.possibleInputs);
    if (this.syntaxError) throw this.syntaxError;
    if (options.setup !== undefined) board.runFile(options.setup);
    board.runFile(this.app);
    if (options.boot) board.boot();
    else if (board.awaitsBoot) this.bootIfBlank();
    this.origin = board.clock.now;
  }

  /** Runs until this many milliseconds after the start. */
  runUntil(milliseconds: number): void {
    const { board, edges, origin } = this;
    while (edges.length > 0 && edges[0].at <= milliseconds) {
      const edge = edges.shift()!;
      applyEdge(board.advanceTo(origin + 1000 * edge.at), edge);
    }
    board.advanceTo(origin + 1000 * milliseconds);
  }

  private bootIfBlank(): void {
    const { board, listeners } = this;
    if (board.showsNothing) {
      listeners.onNote("the app waits for init, so it was started as a power-up would start it");
      board.boot();
    } else listeners.onNote("the app's code for power-up has not run; --boot runs it");
  }
}
