import { execFileSync } from "node:child_process";
import { closeSync, constants, openSync, readSync, writeSync } from "node:fs";
import { join } from "node:path";

const LENGTH_DIGITS = 8;
/** An answer usually comes within this many tries, so they are made without sleeping. */
const EAGER_TRIES = 2000;
const sleeper = new Int32Array(new SharedArrayBuffer(4));

export class PipeTimeout extends Error {}

/** Frames to and from an interpreter. The calls block, which keeps the board's interface plain. */
export class Pipes {
  /** In the terms of `performance.now`. */
  deadline = Infinity;
  private readonly input: number;
  private readonly output: number;

  constructor(
    folder: string,
    private readonly whileWaiting: () => void,
  ) {
    const paths = ["to-host", "from-host"].map((name) => join(folder, name));
    execFileSync("mkfifo", paths);
    [this.input, this.output] = paths.map((path) =>
      openSync(path, constants.O_RDWR | constants.O_NONBLOCK),
    );
  }

  send(bytes: string): void {
    const frame = Buffer.from(String(bytes.length).padStart(LENGTH_DIGITS, "0") + bytes, "latin1");
    this.transfer(frame.length, (done) => writeSync(this.output, frame, done));
  }

  receive(): string {
    return this.read(Number(this.read(LENGTH_DIGITS)));
  }

  close(): void {
    [this.input, this.output].forEach((pipe) => closeSync(pipe));
  }

  private read(length: number): string {
    const bytes = Buffer.alloc(length);
    this.transfer(length, (done) => readSync(this.input, bytes, done, length - done, null));
    return bytes.toString("latin1");
  }

  private transfer(length: number, move: (done: number) => number): void {
    for (let done = 0, tries = 0; done < length; tries++) {
      if (performance.now() > this.deadline) throw new PipeTimeout();
      try {
        done += move(done);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
        if (tries < EAGER_TRIES) continue;
        this.whileWaiting();
        Atomics.wait(sleeper, 0, 0, 1);
      }
    }
  }
}
