import { spawn, type ChildProcess } from "node:child_process";
import { accessSync, constants, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { AppError, InputError } from "../host/errors.js";
import { fromByteString } from "../sim/engines/byte-strings.js";
import { stoppedError, type Engine, type EngineHost, type Source } from "../sim/engines/engine.js";
import type { Request } from "../sim/guest/protocol.js";
import { fileError, packagePath } from "./files.js";
import { Pipes, PipeTimeout } from "./pipes.js";

const START_UP_MILLISECONDS = 10_000;

interface Failure {
  reason: string;
  stack?: string;
}

type Done = ["done", Failure | null, string];
type Message = ["request", Request] | ["module", string] | Done;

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
  private readonly pipes = new Pipes(this.folder, () => this.checkAlive());
  private readonly child: ChildProcess;
  private readonly sources = new Map<string, string>();
  private readonly closeAtExit = (): void => this.close();
  private closed = false;

  constructor(private readonly host: EngineHost) {
    const script = packagePath("dist/host/interpreter.js");
    this.child = spawn(this.interpreter, [script], { cwd: this.folder, stdio: "ignore" });
    // A failure to start shows as a process that is not alive.
    this.child.on("error", () => {}).unref();
    process.on("exit", this.closeAtExit);
    try {
      this.serve(START_UP_MILLISECONDS);
    } catch {
      throw new InputError(`ESPRUINO=${this.interpreter} is not a Linux Espruino interpreter`);
    }
  }

  evaluate({ file, text }: Source, wantsValue: boolean): string {
    if (this.closed) throw new AppError("the interpreter has ended");
    if (file) this.sources.set(file, text);
    const [, failure, json] = this.serve(this.host.timeout, (wantsValue ? "?" : "!") + text);
    if (failure) throw this.locate(failure);
    return json;
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    process.off("exit", this.closeAtExit);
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
    if (source && !source.ours) this.sources.set(source.file, source.text);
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

  /** Espruino counts lines from the start of each function, but it quotes them too. */
  private locate({ reason, stack = "" }: Failure): AppError {
    for (const [, number, quoted] of stack.matchAll(/:(\d+):\d+\)?\n(.+)\n *\^/g)) {
      const snippet = quoted.replace(/^\.\.\.|\.\.\.$/g, "").trim();
      for (const [file, text] of this.sources) {
        const lines = text.split("\n");
        const index = lines.findIndex(
          (line, n) => n + 1 >= Number(number) && line.includes(snippet),
        );
        if (index >= 0) return new AppError(fromByteString(reason), file, index + 1);
      }
    }
    return new AppError(fromByteString(reason));
  }
}
