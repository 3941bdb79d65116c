import { spawn, type ChildProcess } from "node:child_process";
import { accessSync, constants, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fromByteString } from "../../host/byte-strings.js";
import { AppError, InputError } from "../../host/errors.js";
import {
  outOfMemoryError,
  stoppedError,
  type Engine,
  type EngineHost,
  type Place,
  type Source,
} from "../../sim/engines/engine.js";
import type { Request, Signals } from "../../sim/guest/link/protocol.js";
import { placeInStack } from "./espruino-stack.js";
import { fileError, packagePath } from "../files/read.js";
import { Pipes, PipeTimeout } from "./pipes.js";

const START_UP_MILLISECONDS = 10_000;
/** The interpreter adds blocks without limit, and they are twice a board's size. */
const MOST_GROWTH_KILOBYTES = 8000;
const MEMORY_CHECK_MILLISECONDS = 50;

interface Failure {
  reason: string;
  stack?: string;
}

type Done = ["done", Failure | null, string];
type Message = ["request", Request] | ["module", string] | Done;

const running = new Set<Engine>();
const closeAll = (): void => running.forEach((engine) => engine.close());

function findInterpreter(): string {
  const path = process.env.ESPRUINO;
  if (!path) throw new InputError("the espruino engine needs ESPRUINO to name a Linux interpreter");
  try {
    accessSync(path, constants.X_OK);
  } catch (error) {
    throw fileError(`ESPRUINO=${path}`, error);
  }
  return resolve(path);
}

/** Runs the app on a real Linux Espruino interpreter. */
export class EspruinoEngine implements Engine {
  private readonly interpreter = findInterpreter();
  /** The interpreter keeps its Storage in its working folder. */
  private readonly folder = mkdtempSync(join(tmpdir(), "espruino-lcd-"));
  private readonly pipes = new Pipes(this.folder, () => {
    this.checkAlive();
    this.checkMemory();
  });
  private readonly child: ChildProcess;
  /** All the code that a stack may lead through, the newest first. */
  private readonly sources: Source[] = [];
  private evaluated?: Source;
  private closed = false;
  private readonly firstKilobytes: number;
  private nextMemoryCheck = Infinity;

  constructor(private readonly host: EngineHost) {
    const script = packagePath("dist/host/interpreter.js");
    this.sources.push({ file: script, text: readFileSync(script, "latin1"), ours: true });
    this.child = spawn(this.interpreter, [script], { cwd: this.folder, stdio: "ignore" });
    // A failure to start shows as a process that is not alive.
    this.child.on("error", () => {}).unref();
    if (running.add(this).size === 1) process.on("exit", closeAll);
    try {
      this.serve(START_UP_MILLISECONDS);
      this.firstKilobytes = this.kilobytes;
      this.nextMemoryCheck = 0;
    } catch {
      throw new InputError(`ESPRUINO=${this.interpreter} is not a Linux Espruino interpreter`);
    }
  }

  evaluate(source: Source, wantsValue: boolean): string {
    const { file, text } = source;
    if (this.closed) throw new AppError("the interpreter has ended");
    this.evaluated = { ...source, ours: !file };
    if (file) this.sources.unshift(this.evaluated);
    const [, failure, json] = this.serve(this.host.timeout, (wantsValue ? "?" : "!") + text);
    if (failure) throw this.locate(failure);
    return json;
  }

  signal(name: keyof Signals, ...args: unknown[]): void {
    const text = `__sim.${name}(${JSON.stringify(args).slice(1, -1)})`;
    this.evaluate({ file: "", text }, false);
  }

  repeat(step: () => boolean): void {
    while (step());
  }

  placeOf(stack: string, reason?: string): Place | undefined {
    return placeInStack(stack, [...new Set([this.evaluated!, ...this.sources])], reason);
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    running.delete(this);
    if (running.size === 0) process.off("exit", closeAll);
    this.child.kill("SIGKILL");
    this.pipes.close();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Answers the app until it is done. */
  private serve(timeout: number, job?: string): Done {
    this.pipes.deadline = performance.now() + timeout;
    try {
      for (let answer = job; ;) {
        if (answer !== undefined) this.pipes.send(answer);
        const message = JSON.parse(this.pipes.receive()) as Message;
        this.checkMemory();
        if (message[0] === "done") return message;
        answer =
          message[0] === "module"
            ? this.moduleText(message[1])
            : JSON.stringify(this.host.request(message[1]));
      }
    } catch (error) {
      this.close();
      throw error instanceof PipeTimeout ? stoppedError(timeout) : error;
    }
  }

  /** No text leaves the name to the interpreter's built-in modules. */
  private moduleText(name: string): string {
    const source = this.host.findModule(name);
    if (source) this.sources.unshift(source);
    return source ? `${source.text}\n` : "";
  }

  /** Node learns of a child's end only between turns, so this asks the kernel. */
  private checkAlive(): void {
    const { pid } = this.child;
    const ended =
      pid === undefined || this.child.exitCode !== null || this.child.signalCode !== null;
    if (ended || /\) Z /.test(readFileSync(`/proc/${pid}/stat`, "latin1")))
      throw new AppError("the interpreter has ended");
  }

  /** The size of the interpreter's data. */
  private get kilobytes(): number {
    const status = readFileSync(`/proc/${this.child.pid}/status`, "latin1");
    return Number(/^RssAnon:\s*(\d+)/m.exec(status)?.[1]);
  }

  private checkMemory(): void {
    if (performance.now() < this.nextMemoryCheck) return;
    this.nextMemoryCheck = performance.now() + MEMORY_CHECK_MILLISECONDS;
    if (this.kilobytes - this.firstKilobytes > MOST_GROWTH_KILOBYTES) throw outOfMemoryError();
  }

  private locate({ reason, stack = "" }: Failure): AppError {
    const place = this.placeOf(stack, reason);
    return new AppError(fromByteString(reason), place?.file, place?.line);
  }
}
