import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { AppError, InputError } from "../host/errors.js";
import { readInputFile } from "./files.js";
import type { Board } from "./node-board.js";
import { asLines } from "./output.js";
import {
  createBoard,
  describeViolations,
  drawInTerminal,
  inputsOf,
  savePicture,
  type RunOptions,
} from "./run.js";

const FRAME_MILLISECONDS = 100;
const CONSOLE_LINES = 5;
const CLEAR_SCREEN = "\x1b[H\x1b[J";

/** Editors often replace a file instead of writing to it, which polling by name survives. */
function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`;
}

/** Runs the app in real time, up to `options.time`, until one of its files changes. */
async function runUntilChange(app: string, options: RunOptions): Promise<void> {
  const stamps = new Map(inputsOf(app, options).map((path) => [path, stampOf(path)]));
  let board: Board | undefined;
  let failure: string | undefined;
  let shown: string | undefined;
  const attempt = (step: () => unknown): void => {
    try {
      step();
    } catch (error) {
      if (!(error instanceof AppError || error instanceof InputError)) throw error;
      failure = error.message;
    }
  };

  attempt(() => (board = createBoard(options)).runFile(app));
  for (let left = options.time ?? Infinity; ; left -= FRAME_MILLISECONDS) {
    if (!failure && left > 0) attempt(() => board!.advance(Math.min(left, FRAME_MILLISECONDS)));
    const notes = board
      ? [...board.console.slice(-CONSOLE_LINES), ...describeViolations(board)]
      : [];
    const status = [...notes, failure ?? `Watching ${app}. Ctrl-C ends.`].map(asLines).join("");
    const frame = (board ? drawInTerminal(board, options) : "") + status;
    if (frame !== shown) {
      if (!failure) attempt(() => savePicture(app, board!, options));
      process.stdout.write((process.stdout.isTTY ? CLEAR_SCREEN : "") + frame);
      shown = frame;
    }
    for (const path of board?.files ?? []) if (!stamps.has(path)) stamps.set(path, stampOf(path));
    await sleep(FRAME_MILLISECONDS);
    if ([...stamps].some(([path, stamp]) => stampOf(path) !== stamp)) return board?.close();
  }
}

export async function watch(app: string, options: RunOptions): Promise<void> {
  // A mistyped name should end the command, not leave it waiting.
  inputsOf(app, options).forEach(readInputFile);
  // Leaving through exit lets an interpreter be ended too.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit());
  for (;;) await runUntilChange(app, options);
}
