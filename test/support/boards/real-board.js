// A Linux interpreter as the board at the end of a `PacedLink`.
//
// It takes its input from a pipe, which loses nothing. So the link is told when a board would be
// deaf: between the two bytes that `BUSY` prints, and in the `stalls` that are asked for.

import { once } from "node:events";
import { folderWith } from "../files.js";
import { spawnConsole } from "../spawn-console.js";
import { REAL_TIME } from "./virtual-clock.js";

const [BEGINS, ENDS] = ["\x0e", "\x0f"];

/** For an app: `busy(seconds)` keeps a stand-in or a real board from reading. */
export const BUSY = `function busy(seconds) {
  if (global.USB) USB.write(14);
  for (var end = getTime() + seconds; getTime() < end; );
  if (global.USB) USB.write(15);
}\n`;

export class RealBoard {
  clock = REAL_TIME;
  onOutput = () => {};
  onIdle = () => {};
  /** All that it has printed since it was powered up. */
  output = "";

  #child;
  #isRunningCode = false;
  #isStalled = false;
  #stopStalls = () => {};

  /** Options: `cwd`, which holds its Storage; `stalls`, the milliseconds for which it is deaf and then not. */
  constructor(command, { cwd = folderWith(), stalls } = {}) {
    Object.assign(this, { command, cwd });
    this.#start();
    if (stalls) this.#stall(stalls);
  }

  get isBusy() {
    return this.#isRunningCode || this.#isStalled;
  }

  read(bytes) {
    this.#child.stdin.write(bytes, "latin1");
  }

  /** Types a line past the link, and gives the text of the value. */
  async eval(expression) {
    const start = this.output.length;
    this.read(`\x1b[2H\x10USB.println("[["+(${expression})+"]]")\n`);
    const signal = AbortSignal.timeout(30_000);
    for (;;) {
      const [, value] = /\[\[(.*)\]\]\r/.exec(this.output.slice(start)) ?? [];
      if (value !== undefined) return value;
      await once(this.#child.stdout, "data", { signal });
    }
  }

  /** All of its Storage, as bytes by name. */
  async files() {
    const names = (await this.eval('require("Storage").list()')).split(",").filter(Boolean);
    const files = {};
    for (const name of names)
      files[name] = atob(await this.eval(`btoa(require("Storage").read("${name}"))`));
    return files;
  }

  async store(files) {
    for (const [name, bytes] of Object.entries(files))
      for (let at = 0; at < bytes.length; at += 200) {
        const piece = `atob("${btoa(bytes.slice(at, at + 200))}")`;
        await this.eval(`require("Storage").write("${name}",${piece},${at},${bytes.length})`);
      }
  }

  async powerUp() {
    await this.#end();
    this.#start();
  }

  async close() {
    this.#stopStalls();
    await this.#end();
  }

  #start() {
    [this.output, this.#isRunningCode] = ["", false];
    this.#child = spawnConsole(this.command, { cwd: this.cwd });
    this.#child.stdin.on("error", () => {});
    this.#child.stdout.setEncoding("latin1").on("data", (bytes) => {
      const [begun, ended] = [BEGINS, ENDS].map((mark) => bytes.lastIndexOf(mark));
      const text = bytes.replaceAll(BEGINS, "").replaceAll(ENDS, "");
      this.output += text;
      this.onOutput(text);
      if (begun !== ended) this.#isRunningCode = begun > ended;
      this.onIdle();
    });
  }

  async #end() {
    if (this.#child.kill("SIGKILL")) await once(this.#child, "close");
  }

  #stall([now, next]) {
    this.#isStalled = !this.#isStalled;
    this.onIdle();
    this.#stopStalls = this.clock.after(now, () => this.#stall([next, now]));
  }
}

/** Gives `use` a board that has started with these `files`. The other options are `RealBoard`'s. */
export async function withRealBoard(command, { files, ...options }, use) {
  const board = new RealBoard(command, options);
  try {
    if (files) await board.store(files).then(() => board.powerUp());
    return await use(board);
  } finally {
    await board.close();
  }
}
