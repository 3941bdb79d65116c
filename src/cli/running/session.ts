import { AppError } from "../../host/errors.js";
import type { Warning } from "../../sim/app/warnings.js";
import { startIfWaiting } from "../../program/start-up.js";
import { Board, type BoardOptions } from "../../node/board.js";
import { checkOutput } from "../common/output.js";
import { applyEdge, edgesOf, type Press } from "./presses.js";
import { gatherForRun } from "../common/gathering.js";
import type { TrimOptions } from "../common/trimming.js";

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

/** One run of an app, as the flags of the command describe it. */
export class Session {
  readonly board: Board;
  private readonly edges: Press[];
  /** The clock's reading when the app had started. */
  private origin = 0;
  /** Why `upload` would refuse the app. It ends the run as any error of the app's does, also in JSON. */
  private refusal?: AppError;

  static async open(app: string, options: SessionOptions, listeners: Listeners): Promise<Session> {
    const read: string[] = [];
    const onRead = (path: string): void => {
      read.push(path);
      listeners.onRead?.(path);
    };
    try {
      const { trimmed, notes } = await gatherForRun(app, options, onRead);
      notes.forEach(listeners.onNote);
      return new Session(app, options, listeners, read, trimmed);
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      const session = new Session(app, options, listeners, read);
      session.refusal = error;
      return session;
    }
  }

  private constructor(
    private readonly app: string,
    private readonly options: SessionOptions,
    private readonly listeners: Listeners,
    /** The app's files, with the modules that it names though it may never load them. */
    private readonly read: string[],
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
    return [
      ...namedInputs(this.app, this.options),
      ...this.read,
      ...this.board.files,
      ...interpreter,
    ];
  }

  /** One line, or none where the wiring was given or no display was connected. */
  get assumed(): string[] {
    const displays = this.board.assumptions.join(", ");
    return displays ? [`assumed ${displays}; only a wiring file can show a mismatch`] : [];
  }

  start(): void {
    const { board, options } = this;
    if (options.png !== undefined) checkOutput(options.png, this.inputs);
    if (this.refusal) throw this.refusal;
    if (options.setup !== undefined) board.runFile(options.setup);
    board.runFile(this.app);
    if (options.boot) board.boot();
    else startIfWaiting(board, "--boot runs it", this.listeners.onNote);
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
}
