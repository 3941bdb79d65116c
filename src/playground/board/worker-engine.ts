import { parse } from "acorn";
import { fromByteString } from "../../host/byte-strings.js";
import type { EngineHost } from "../../sim/engines/engine.js";
import { ScriptEngine, type Realm } from "../../sim/engines/script-engine.js";
import type { HostCalls } from "../../sim/guest/link/protocol.js";
import { asAppError } from "../../host/script.js";
import type { Contents } from "../contents.js";
import { QueuedPromise, runPromiseJobs } from "./queued-promise.js";
import { evaluate, now, runScript } from "./scope.js";

/** Switching the quirks is slow, and these frequent calls reach no code that they affect. */
const INDIFFERENT = new Set<keyof HostCalls>(["sync", "print", "startTimer", "stopTimer"]);

let setQuirks: (on: boolean) => void = () => {};
let quirksAreOn = true;
/** What the app has added to `Object.prototype`. The simulator would take it for a key of everything. */
let inherited: string[] = [];

function switchQuirks(on: boolean): void {
  if (on === quirksAreOn) return;
  if (!on) inherited = Object.keys(Object.prototype);
  for (const name of inherited) Object.defineProperty(Object.prototype, name, { enumerable: on });
  setQuirks((quirksAreOn = on));
}

/**
 * The app has Espruino's built-ins, and the simulator needs the standard ones. At rest they are
 * Espruino's, since an `async` function goes on by itself.
 */
export function withQuirks<Result>(on: boolean, work: () => Result): Result {
  const before = quirksAreOn;
  switchQuirks(on);
  try {
    return work();
  } finally {
    switchQuirks(before);
  }
}

/** A browser does not tell the line of a syntax error. */
function checkSyntax(code: string, file: string): void {
  try {
    parse(fromByteString(code), { ecmaVersion: "latest" });
  } catch (error) {
    throw asAppError(error, file);
  }
}

const named = (code: string, file: string): string => `${code}\n//# sourceURL=${file}`;

/** It cannot limit the time of a turn: the page ends a worker that does not answer. */
class WorkerRealm implements Realm {
  constructor(private readonly bundles: Contents["bundles"]) {
    Object.assign(globalThis, { Promise: QueuedPromise });
  }

  bundle(name: keyof Contents["bundles"]): string {
    return this.bundles[name];
  }

  run(code: string, file: string): unknown {
    if (!file) return evaluate(code);
    withQuirks(false, () => checkSyntax(code, file));
    return runScript(named(code, file));
  }

  compileModule(code: string, file: string): (exports: unknown, module: unknown) => void {
    const body = evaluate(named(`(function (exports, module) {${code}\n})`, file)) as () => void;
    if (file !== "stand-ins") return body;
    return (exports, module) => {
      Reflect.apply(body, exports, [exports, module]);
      ({ setQuirks } = exports as { setQuirks: typeof setQuirks });
      setQuirks(quirksAreOn);
    };
  }

  /** The simulator's own work in the middle of a turn. */
  aside<Result>(work: () => Result): Result {
    return withQuirks(false, work);
  }

  now(): number {
    return now();
  }

  turn<Result>(work: () => Result): Result {
    return withQuirks(true, () => {
      try {
        return work();
      } finally {
        runPromiseJobs();
      }
    });
  }
}

/** A worker's scope serves one engine. */
export function createWorkerEngine(host: EngineHost, bundles: Contents["bundles"]): ScriptEngine {
  const plainHost: EngineHost = {
    ...host,
    request: (request) =>
      withQuirks(INDIFFERENT.has(request[1]) && quirksAreOn, () => host.request(request)),
    findModule: (name) => withQuirks(false, () => host.findModule(name)),
  };
  return withQuirks(true, () => new ScriptEngine(plainHost, new WorkerRealm(bundles)));
}
