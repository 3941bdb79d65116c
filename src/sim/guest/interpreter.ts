// The first script of a real interpreter. It talks to the host through two named pipes, in frames
// of eight digits of length and then that many bytes.

import { install } from "./index.js";
import type { Reply } from "./link/protocol.js";

interface Pipe {
  read(count: number): string | undefined;
  write(text: string): void;
}

declare const process: { on(event: string, listener: (error: never) => void): void };
declare const Modules: { addCached(name: string, source: string): void; getCached(): string[] };
declare function require(name: string): unknown;
declare function setTimeout(job: string | (() => void), milliseconds: number): void;
declare function quit(): void;

const open = (E as never as { openFile(path: string, mode: string): Pipe }).openFile;
const toHost = open("to-host", "w");
const fromHost = open("from-host", "r");
const realRequire = require;
const realSetTimeout = setTimeout;

function read(count: number): string {
  let text = "";
  while (text.length < count) {
    const piece = fromHost.read(count - text.length);
    if (piece === undefined) {
      quit();
      throw Error("The simulator has gone");
    }
    text += piece;
  }
  return text;
}

function exchange(message: unknown[]): string {
  const json = JSON.stringify(message);
  toHost.write(("0000000" + json.length).substr(-8) + json);
  return read(parseInt(read(8), 10));
}

const sim = (global.__sim = install({
  request: (request) => JSON.parse(exchange(["request", request])) as Reply,
  load(name) {
    const source = Modules.getCached().indexOf(name) < 0 && exchange(["module", name]);
    if (source) Modules.addCached(name, source);
    return realRequire(name);
  },
}) as { sync(): void; toJSON(value: unknown): string; code: string; value: unknown });

let failure: { reason: string; stack?: string } | undefined;
let wantsValue = false;

process.on("uncaughtException", function (error: Partial<Error>) {
  // The stack of a rejection, or of a thrown string, is only in the interpreter's hidden root.
  const hidden = global["\xff"] as { sTrace?: string };
  failure = failure || { reason: "" + error, stack: (error && error.stack) || hidden.sTrace };
  delete hidden.sTrace;
});

function nextJob(): void {
  sim.sync();
  const job = exchange(["done", failure, wantsValue ? sim.toJSON(sim.value) : "{}"]);
  sim.sync();
  wantsValue = job[0] == "?";
  sim.code = job.substr(1);
  failure = sim.value = undefined;
  // A string runs in the root scope, as an upload does.
  realSetTimeout("__sim.finish(); __sim.value = eval(__sim.code)", 0);
}

// Promises settle between two turns of the timers.
(sim as never as { finish(): void }).finish = () => realSetTimeout(nextJob, 0);
nextJob();
