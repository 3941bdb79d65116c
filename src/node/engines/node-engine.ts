import { readFileSync } from "node:fs";
import { getHeapStatistics } from "node:v8";
import { compileFunction, createContext, Script } from "node:vm";
import type { EngineHost } from "../../sim/engines/engine.js";
import { ScriptEngine, TimedOut, type Realm } from "../../sim/engines/script-engine.js";
import { packagePath } from "../files/read.js";
import { AsyncRejections } from "./rejections.js";

/** Only running a script can have a time limit, and only its end settles promises. */
const WORK = new Script("__work()");
const SETTLE = new Script("");
/** A time limit costs a thread, so the turns that start within this time share one. */
const SHARED_MILLISECONDS = 10;

const bundles = new Map<string, string>();
/** By file. Contexts that run the same script share its compiled code. */
const ourScripts = new Map<string, { code: string; script: Script }>();

function ourScript(code: string, filename: string): Script {
  if (ourScripts.get(filename)?.code !== code) {
    const script = new Script(`(function (exports, module) {${code}\n})`, { filename });
    ourScripts.set(filename, { code, script });
  }
  return ourScripts.get(filename)!.script;
}

/** A context of its own keeps the app tidy, but is no sandbox. */
class NodeRealm implements Realm {
  private readonly context = createContext({}, { microtaskMode: "afterEvaluate" });
  private readonly rejections = new AsyncRejections(
    this.run("(listener) => (reason) => listener(reason)", "") as () => () => void,
  );
  private work?: () => unknown;
  private limited = false;
  /** Watching promises is slow, so it waits for code that may need it. */
  private hasAsync = false;
  private inTurn = false;

  constructor(private readonly timeout: number) {
    Object.defineProperty(this.context, "__work", { value: () => this.work!() });
  }

  bundle(name: string): string {
    if (!bundles.has(name))
      bundles.set(name, readFileSync(packagePath(`dist/host/${name}.js`), "utf8"));
    return bundles.get(name)!;
  }

  run(code: string, filename: string): unknown {
    this.lookForAsync(code);
    return new Script(code, { filename }).runInContext(this.context);
  }

  compileModule(code: string, filename: string, ours?: boolean): () => void {
    if (ours) return ourScript(code, filename).runInContext(this.context) as () => void;
    this.lookForAsync(code);
    const options = { filename, parsingContext: this.context };
    return compileFunction(code, ["exports", "module"], options) as () => void;
  }

  turn<Result>(work: () => Result): Result {
    if (!this.limited) return this.limit(this.timeout, () => this.turn(work));
    this.inTurn = true;
    if (this.hasAsync) this.rejections.start();
    try {
      return work();
    } finally {
      this.inTurn = false;
      this.settle();
      if (this.hasAsync) this.rejections.check(() => this.settle());
    }
  }

  repeat(step: () => boolean): void {
    for (let more = true; more;)
      more = this.limit(this.timeout + SHARED_MILLISECONDS, () => {
        const end = performance.now() + SHARED_MILLISECONDS;
        while (step()) if (performance.now() > end) return true;
        return false;
      });
  }

  heapBytes(): number {
    return getHeapStatistics().used_heap_size;
  }

  private settle(): void {
    SETTLE.runInContext(this.context);
  }

  private lookForAsync(code: string): void {
    if (!this.inTurn || !/\basync\b/.test(code)) return;
    this.hasAsync = true;
    this.rejections.start();
  }

  private limit<Result>(timeout: number, work: () => Result): Result {
    this.work = work;
    this.limited = true;
    try {
      return WORK.runInContext(this.context, { timeout, displayErrors: false }) as Result;
    } catch (error) {
      const timedOut = (error as NodeJS.ErrnoException)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      throw timedOut ? new TimedOut() : error;
    } finally {
      // Being stopped skips the `finally` of a turn.
      this.limited = this.inTurn = false;
      this.rejections.stop();
    }
  }
}

export class NodeEngine extends ScriptEngine {
  constructor(host: EngineHost) {
    super(host, new NodeRealm(host.timeout));
  }
}
