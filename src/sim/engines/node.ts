import { readFileSync } from "node:fs";
import { compileFunction, createContext, Script, type Context } from "node:vm";
import { fromByteString } from "../byte-strings.js";
import { AppError } from "../../host/errors.js";
import { packagePath } from "../../cli/files.js";
import type { Link } from "../guest/protocol.js";
import type { Source } from "../../cli/modules.js";
import { stoppedError, type Engine, type EngineHost } from "./engine.js";

interface Guest {
  sync(): void;
  toJSON(value: unknown): string;
}

interface StandIns {
  /** Throws an error of the app's own realm. */
  fail(message: string): never;
  takeRejection(): { reason: unknown } | undefined;
}

const scripts = new Map<string, Script>();

/** Runs one of our bundles, and returns its exports. */
function runBundle<Exports>(name: string, context: Context): Exports {
  const filename = packagePath(`dist/host/${name}.js`);
  if (!scripts.has(name))
    scripts.set(
      name,
      new Script(`(function (exports) {${readFileSync(filename, "utf8")}\nreturn exports;})({})`, {
        filename,
      }),
    );
  return scripts.get(name)!.runInContext(context) as Exports;
}

/** Runs the app in a context of its own, which keeps it tidy but is no sandbox. */
export class NodeEngine implements Engine {
  private readonly context = createContext({}, { microtaskMode: "afterEvaluate" });
  private readonly standIns = runBundle<StandIns>("stand-ins", this.context);
  private readonly guest: Guest;
  private readonly modules = new Map<string, { exports: unknown }>();
  private readonly files = new Set<string>();

  constructor(private readonly host: EngineHost) {
    const { install } = runBundle<{ install(link: Link): Guest }>("guest", this.context);
    this.guest = install({
      request: (request) => host.request(request),
      load: (name) => this.load(name),
    });
    Object.defineProperty(this.context, "__sim", { value: this.guest });
  }

  evaluate({ file, text }: Source, wantsValue: boolean): string {
    const { timeout } = this.host;
    this.files.add(file);
    this.guest.sync();
    try {
      const value: unknown = new Script(text, { filename: file }).runInContext(this.context, {
        timeout,
      });
      const rejection = this.standIns.takeRejection();
      if (rejection) throw rejection.reason;
      return wantsValue ? this.guest.toJSON(value) : "{}";
    } catch (error) {
      const timedOut = (error as NodeJS.ErrnoException)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      throw timedOut ? stoppedError(timeout) : this.locate(error);
    } finally {
      this.guest.sync();
    }
  }

  close(): void {
    this.modules.clear();
  }

  private load(name: string): unknown {
    if (!this.modules.has(name)) {
      const { file, text } =
        this.host.findModule(name) ?? this.standIns.fail(`Module ${name} not found`);
      const module = { exports: new Script("({})").runInContext(this.context) as unknown };
      this.files.add(file);
      const body = compileFunction(text, ["exports", "module"], {
        filename: file,
        parsingContext: this.context,
      });
      this.modules.set(name, module);
      body.call(module.exports, module.exports, module);
    }
    return this.modules.get(name)!.exports;
  }

  /** Blames the innermost line that the user wrote. */
  private locate(error: unknown): AppError {
    const reason = fromByteString(String(error));
    const ours = packagePath("dist");
    const files = [...this.files].filter((file) => file && !file.startsWith(ours));
    for (const frame of String((error as Error)?.stack).split("\n"))
      for (const file of files) {
        const [before, after] = frame.split(`${file}:`);
        if (after !== undefined && /^$|^ +at (.*\()?$/.test(before))
          return new AppError(reason, file, parseInt(after));
      }
    return new AppError(reason);
  }
}
