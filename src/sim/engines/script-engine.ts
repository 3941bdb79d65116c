import { AppError } from "../../host/errors.js";
import type { Link } from "../guest/protocol.js";
import { fromByteString } from "./byte-strings.js";
import type { Engine, EngineHost, Source } from "./engine.js";

/** A global scope for the app to live in: a context of Node's, or a worker's own scope. */
export interface Realm {
  /** The text of `dist/host/NAME.js`. */
  bundle(name: "stand-ins" | "guest"): string;
  /** Runs a script in the global scope and returns its value. Stacks must call it `file`. */
  run(code: string, file: string): unknown;
  /** Makes a function of `exports` and `module`. */
  compileModule(code: string, file: string): (exports: unknown, module: unknown) => void;
  /** Does one turn of the app. A realm that can do so limits its time and settles its promises. */
  turn<Result>(work: () => Result): Result;
}

interface Guest {
  sync(): void;
  toJSON(value: unknown): string;
}

interface StandIns {
  /** Throws an error of the app's own realm. */
  fail(message: string): never;
  takeRejection(): { reason: unknown } | undefined;
}

/** Runs the app on the host's own JavaScript, with stand-ins for what is Espruino's. */
export class ScriptEngine implements Engine {
  private readonly newObject: () => object;
  private readonly standIns: StandIns;
  private readonly guest: Guest;
  private readonly modules = new Map<string, { exports: unknown }>();
  /** The files that the user wrote. */
  private readonly files = new Set<string>();

  constructor(
    private readonly host: EngineHost,
    private readonly realm: Realm,
  ) {
    this.newObject = realm.run("Object", "") as () => object;
    this.standIns = this.runModule(realm.bundle("stand-ins"), "stand-ins") as StandIns;
    const { install } = this.runModule(realm.bundle("guest"), "guest") as {
      install(link: Link): Guest;
    };
    this.guest = install({
      request: (request) => host.request(request),
      load: (name) => this.load(name),
    });
    Object.defineProperty(realm.run("globalThis", ""), "__sim", { value: this.guest });
  }

  evaluate({ file, text }: Source, wantsValue: boolean): string {
    if (file) this.files.add(file);
    this.guest.sync();
    try {
      const value = this.realm.turn(() => this.realm.run(text, file));
      const rejection = this.standIns.takeRejection();
      if (rejection) throw rejection.reason;
      return wantsValue ? this.guest.toJSON(value) : "{}";
    } catch (error) {
      throw error instanceof AppError ? error : this.locate(error);
    } finally {
      this.guest.sync();
    }
  }

  close(): void {
    this.modules.clear();
  }

  private load(name: string): unknown {
    const cached = this.modules.get(name);
    if (cached) return cached.exports;
    const { file, text, ours } =
      this.host.findModule(name) ?? this.standIns.fail(`Module ${name} not found`);
    if (!ours) this.files.add(file);
    return this.runModule(text, file, name);
  }

  /** With a `name` the module is cached before it runs, so that two may require each other. */
  private runModule(text: string, file: string, name?: string): unknown {
    const body = this.realm.compileModule(text, file);
    const module = { exports: this.newObject() };
    if (name !== undefined) this.modules.set(name, module);
    body.call(module.exports, module.exports, module);
    return module.exports;
  }

  /** Blames the innermost line that the user wrote. */
  private locate(error: unknown): AppError {
    const reason = fromByteString(String(error));
    for (const frame of String((error as Error)?.stack).split("\n"))
      for (const file of this.files) {
        const [before, after] = frame.split(`${file}:`);
        if (after !== undefined && /^$|^ +at (.*\()?$|@$/.test(before))
          return new AppError(reason, file, parseInt(after));
      }
    return new AppError(reason);
  }
}
