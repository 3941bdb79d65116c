import { readFileSync } from "node:fs";
import { compileFunction, createContext, Script } from "node:vm";
import { stoppedError, type EngineHost } from "../sim/engines/engine.js";
import { ScriptEngine, type Realm } from "../sim/engines/script-engine.js";
import { packagePath } from "./files.js";

/** Node limits the time of a script alone, so each turn is started by this one. */
const TURN = new Script("__turn()");

/** A context of its own keeps the app tidy, but is no sandbox. */
class NodeRealm implements Realm {
  private readonly context = createContext({}, { microtaskMode: "afterEvaluate" });
  private work?: () => unknown;

  constructor(private readonly timeout: number) {
    Object.defineProperty(this.context, "__turn", { value: () => this.work!() });
  }

  bundle(name: string): string {
    return readFileSync(packagePath(`dist/host/${name}.js`), "utf8");
  }

  run(code: string, filename: string): unknown {
    return new Script(code, { filename }).runInContext(this.context);
  }

  compileModule(code: string, filename: string): () => void {
    const options = { filename, parsingContext: this.context };
    return compileFunction(code, ["exports", "module"], options) as () => void;
  }

  turn<Result>(work: () => Result): Result {
    const { timeout } = this;
    this.work = work;
    try {
      return TURN.runInContext(this.context, { timeout, displayErrors: false }) as Result;
    } catch (error) {
      const timedOut = (error as NodeJS.ErrnoException)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      throw timedOut ? stoppedError(timeout) : error;
    }
  }
}

export class NodeEngine extends ScriptEngine {
  constructor(host: EngineHost) {
    super(host, new NodeRealm(host.timeout));
  }
}
