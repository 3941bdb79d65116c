import { fromByteString } from "../../host/byte-strings.js";
import { AppError } from "../../host/errors.js";
import { withSharedExports } from "../../host/module-scope.js";
import { placeIn } from "../../host/source.js";
import type { Link, Request, Signals } from "../guest/link/protocol.js";
import { addCheckpoints, INSPECT, IS_DUE } from "./checkpoints.js";
import type { Engine, EngineHost, Place, Source } from "./engine.js";
import { toStandardSyntax } from "./leniency.js";
import { Supervisor, type Gauges } from "./supervisor.js";

/**
 * A global scope for the app to live in: a context of Node's, or a worker's own scope. It serves one
 * board, and its timers, `Date`, `console` and typed arrays become Espruino's.
 */
export interface Realm {
  /** The text of `dist/host/NAME.js`. */
  bundle(name: "stand-ins" | "guest"): string;
  /** Runs a script in the global scope and returns its value. Stacks must call it `file`. */
  run(code: string, file: string): unknown;
  /** Makes a function of `exports` and `module`. Code that is `ours` comes again for every board. */
  compileModule(
    code: string,
    file: string,
    ours?: boolean,
  ): (exports: unknown, module: unknown) => void;
  /**
   * Does one turn of the app, and settles its promises. A realm that can do so limits its time, and
   * then throws a `TimedOut`.
   */
  turn<Result>(work: () => Result): Result;
  /** As the engine's, for a realm that can share the cost of turns. */
  repeat?(step: () => boolean): void;
  /** Real milliseconds, from a realm that cannot limit time. The app's loops then watch the clock. */
  now?(): number;
  /** What the engine's heap holds, where that can be known. */
  heapBytes?(): number;
  /** For a realm that shares its built-ins with the simulator: does work that needs the standard ones. */
  aside?<Result>(work: () => Result): Result;
}

export class TimedOut extends Error {}

interface Guest extends Signals {
  sync(): void;
  toJSON(value: unknown): string;
}

interface StandIns {
  /** Throws an error of the app's own realm. */
  fail(message: string): never;
  takeRejection(): { reason: unknown } | undefined;
  weigh: Gauges["weigh"];
  onClaim(listener: (bytes: number) => void): void;
}

/** Deep enough to reach the app from a bus, through a driver. */
const STACK_FRAMES = 50;

/** Runs the app on the host's own JavaScript, with stand-ins for what is Espruino's. */
export class ScriptEngine implements Engine {
  private readonly newObject: () => object;
  private readonly standIns: StandIns;
  private readonly guest: Guest;
  private readonly supervisor: Supervisor;
  private readonly modules = new Map<string, { exports: unknown }>();
  /** The files that the user wrote. */
  private readonly files = new Map<string, Source>();

  constructor(
    private readonly host: EngineHost,
    private readonly realm: Realm,
  ) {
    this.newObject = realm.run("Object", "") as () => object;
    this.standIns = this.runBundle("stand-ins") as StandIns;
    this.supervisor = this.supervise(realm.run("() => Error().stack", "") as () => string);
    const { install } = this.runBundle("guest") as {
      install(link: Link): Guest;
    };
    this.guest = install({
      request: (request) => host.request(this.withUsersLines(request)),
      load: (name) => this.load(name),
    });
    const globals = realm.run("globalThis", "") as typeof globalThis & { Modules: object };
    Object.assign(globals.Error, { stackTraceLimit: STACK_FRAMES });
    Object.defineProperty(globals, "__sim", { value: this.guest });
    globals.Modules = {
      addCached: (name: string, code: unknown) => this.addCached(name, code),
      getCached: () => new globals.Array<string>().concat([...this.modules.keys()]),
      removeCached: (name: string) => void this.modules.delete(name),
      removeAllCached: () => this.modules.clear(),
    };
  }

  evaluate(source: Source, wantsValue: boolean): string {
    const code = this.prepare(source);
    return this.turn(
      () => this.realm.run(code, source.file),
      (value) => (wantsValue ? this.guest.toJSON(value) : "{}"),
    );
  }

  signal(name: keyof Signals, ...args: unknown[]): void {
    this.turn(
      () => (this.guest[name] as (...args: unknown[]) => void)(...args),
      () => {},
    );
  }

  repeat(step: () => boolean): void {
    try {
      if (this.realm.repeat) this.realm.repeat(step);
      else while (step());
    } catch (error) {
      throw error instanceof TimedOut ? this.supervisor.timeoutError() : error;
    }
  }

  placeOf(stack: string): Place | undefined {
    for (const frame of stack.split("\n"))
      for (const [file, source] of this.files) {
        const [before, after] = frame.split(`${file}:`);
        const isFrame = after !== undefined && /^$|^ +at (async )?(.*\()?$|@$/.test(before);
        const place = isFrame && placeIn(source, parseInt(after));
        if (place) return place;
      }
    return undefined;
  }

  close(): void {
    this.modules.clear();
  }

  private supervise(stackHere: () => string): Supervisor {
    const { realm, standIns } = this;
    const supervisor = new Supervisor(this.host.timeout, {
      weigh: standIns.weigh,
      here: () => this.aside(() => this.placeOf(stackHere())),
      now: realm.now?.bind(realm),
      heapBytes: realm.heapBytes?.bind(realm),
    });
    standIns.onClaim((bytes) => supervisor.claim(bytes));
    // These are quicker to reach than properties of the global object.
    realm.run(`let ${IS_DUE}, ${INSPECT};`, "checkpoints");
    const connect = realm.run(`(a, b) => { ${IS_DUE} = a; ${INSPECT} = b; }`, "") as (
      ...functions: unknown[]
    ) => void;
    connect(
      (number: number) => supervisor.isDue(number),
      (number: number, variables: []) => supervisor.inspect(number, variables),
    );
    return supervisor;
  }

  private aside<Result>(work: () => Result): Result {
    return this.realm.aside ? this.realm.aside(work) : work();
  }

  /** The code to run for what the user wrote. Without a file, that is a typed line. */
  private prepare(source: Source): string {
    const { file, text } = source;
    if (file) this.files.set(file, source);
    return this.aside(() =>
      addCheckpoints(file ? toStandardSyntax(text) : text, ({ line, isLoop }) =>
        this.supervisor.register(file ? placeIn(source, line) : undefined, isLoop),
      ),
    );
  }

  /** `finish` gets the result of `work` once its promises have settled. */
  private turn<Result>(work: () => unknown, finish: (value: unknown) => Result): Result {
    const { supervisor } = this;
    supervisor.startTurn();
    this.guest.sync();
    try {
      const value = this.realm.turn(work);
      const rejection = this.standIns.takeRejection();
      if (supervisor.verdict) throw supervisor.verdict;
      if (rejection) throw rejection.reason;
      return finish(value);
    } catch (error) {
      if (supervisor.verdict) throw supervisor.verdict;
      if (error instanceof TimedOut) throw supervisor.timeoutError();
      if (error instanceof AppError) throw error;
      const place = this.placeOf(String((error as Error)?.stack));
      throw new AppError(fromByteString(String(error)), place?.file, place?.line);
    } finally {
      this.guest.sync();
    }
  }

  /** A stack that a compiled app prints is to name the lines that the user wrote. */
  private withUsersLines(request: Request): Request {
    const [waited, call, [text]] = request;
    if (call !== "print") return request;
    const frames = /^( +at (?:async )?(?:.*? \()?)(.+):(\d+):\d+/gm;
    const mapped = (text as string).replace(frames, (frame, lead, file, line) => {
      const source = this.files.get(file);
      if (!source?.origins) return frame;
      const place = placeIn(source, Number(line));
      return lead + (place ? `${place.file}:${place.line}` : file);
    });
    return [waited, call, [mapped]];
  }

  /** Of a function Espruino takes the text, so that it too finds `exports` and `module`. */
  private addCached(name: string, code: unknown): void {
    if (typeof name !== "string" || !["string", "function"].includes(typeof code))
      this.standIns.fail("Modules.addCached takes a name, and a string or a function");
    const text = typeof code === "string" ? code : `(${String(code)}).call(this)`;
    this.runModule({ file: `module ${name}`, text }, name);
  }

  private load(name: string): unknown {
    const cached = this.modules.get(name);
    if (cached) return cached.exports;
    const source = this.host.findModule(name) ?? this.standIns.fail(`Module ${name} not found`);
    if (source.ours) return this.runModule(source, name);
    return this.runModule({ ...source, text: this.prepare(source) }, name);
  }

  private runBundle(file: "stand-ins" | "guest"): unknown {
    return this.runModule({ file, text: this.realm.bundle(file), ours: true });
  }

  /** With a `name` the module is cached before it runs, so that two may require each other. */
  private runModule({ file, text, ours }: Source, name?: string): unknown {
    const body = this.realm.compileModule(ours ? text : withSharedExports(text), file, ours);
    const module = { exports: this.newObject() };
    if (name !== undefined) this.modules.set(name, module);
    body.call(module.exports, module.exports, module);
    return module.exports;
  }
}
