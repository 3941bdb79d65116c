// `runFile` and `require` give their results at once, and Rollup does not. So the compiler runs in a
// thread of its own, which starts at the first TypeScript file, and this one waits for it.

import { pathToFileURL } from "node:url";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { AppError, InputError } from "../../host/errors.js";
import type { Compiler } from "../../program/language.js";
import type { ModuleFolders } from "../files/modules.js";
import { packagePath } from "../files/read.js";
import type { Answer, Channel, Failure, Job } from "./protocol.js";

/** A thread that has died says nothing. */
const PATIENCE_SECONDS = 120;

/** It answers even where the compiler cannot be loaded. */
const SERVER = `
  const { port, flag, entry } = require("node:worker_threads").workerData;
  port.on("message", (job) =>
    import(entry)
      .then(({ answer }) => answer(job))
      .then((answer) => port.postMessage(answer))
      .catch(({ name, message }) => port.postMessage({ failure: { name, message } }))
      .finally(() => {
        Atomics.store(flag, 0, 1);
        Atomics.notify(flag, 0);
      }),
  );`;

let thread: (Channel & { worker: Worker }) | undefined;

function startThread(): NonNullable<typeof thread> {
  const { port1, port2 } = new MessageChannel();
  const flag = new Int32Array(new SharedArrayBuffer(4));
  const entry = pathToFileURL(packagePath("dist/host/compiler.js")).href;
  const workerData = { port: port2, flag, entry };
  const worker = new Worker(SERVER, {
    eval: true,
    execArgv: [],
    // It prints nothing, and a test may have put something else in the place of our streams.
    stdout: true,
    stderr: true,
    workerData,
    transferList: [port2],
  });
  worker.on("error", () => {}).unref();
  return { port: port1, flag, worker };
}

function ask(job: Job): Answer {
  // An app that is stopped while it waits here leaves an answer behind, so its thread is not used again.
  const current = thread ?? startThread();
  thread = undefined;
  const { port, flag, worker } = current;
  Atomics.store(flag, 0, 0);
  port.postMessage(job);
  if (Atomics.wait(flag, 0, 0, PATIENCE_SECONDS * 1000) === "timed-out") {
    void worker.terminate();
    throw new InputError(
      `${job.source.file}: the compiler gave no answer in ${PATIENCE_SECONDS} s`,
    );
  }
  thread = current;
  return receiveMessageOnPort(port)!.message as Answer;
}

function revived({ name, message, reason, file, line }: Failure, compiling: string): Error {
  if (name === "AppError") return new AppError(reason!, file, line);
  return new InputError(
    name === "InputError" ? message : `${compiling}: the compiler failed: ${message}`,
  );
}

/** `onRead` hears of each further file that the compiler has read. */
export function compilerFor(folders: ModuleFolders, onRead?: (path: string) => void): Compiler {
  return (source, options) => {
    const { compiled, failure, read = [] } = ask({ source, options, folders });
    for (const path of read) onRead?.(path);
    if (failure) throw revived(failure, source.file);
    return compiled!;
  };
}
