import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { AppError, InputError } from "../../host/errors.js";
import { formatWarning } from "../../sim/app/warnings.js";
import { readInputFile } from "../../node/files/read.js";
import { hintFor } from "./hints.js";
import { asLines } from "../common/output.js";
import {
  checkOptions,
  describeViolations,
  drawInTerminal,
  savePicture,
  type RunOptions,
} from "./once.js";
import { namedInputs, Session } from "./session.js";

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
  const stamps = new Map(namedInputs(app, options).map((path) => [path, stampOf(path)]));
  const notes: string[] = [];
  let session: Session | undefined;
  let failure: string | undefined;
  let shown: string | undefined;
  const onRead = (path: string): void => void stamps.set(path, stamps.get(path) ?? stampOf(path));
  const attempt = async (step: () => unknown): Promise<void> => {
    try {
      await step();
    } catch (error) {
      if (!(error instanceof AppError || error instanceof InputError)) throw error;
      failure = error.message;
      if (!(error instanceof AppError)) return;
      const hint = hintFor(error, app, options);
      if (hint) failure += `\n${hint}`;
      // Trimming reads a module before the board does.
      if (error.file) onRead(error.file);
    }
  };

  await attempt(async () => {
    session = await Session.open(app, options, {
      onRead,
      onWarning: (warning) => notes.push(formatWarning(warning)),
      onNote: (note) => notes.push(note),
    });
    session.start();
  });
  const board = session?.board;
  for (let time = FRAME_MILLISECONDS; ; time += FRAME_MILLISECONDS) {
    if (!failure) await attempt(() => session!.runUntil(Math.min(time, options.time ?? Infinity)));
    const remarks = board
      ? [
          ...board.console.slice(-CONSOLE_LINES),
          ...session!.assumed,
          ...notes,
          ...describeViolations(board),
        ]
      : [];
    const status = [...remarks, failure ?? `Watching ${app}. Ctrl-C ends.`].map(asLines).join("");
    const frame = (board ? drawInTerminal(board, options) : "") + status;
    if (frame !== shown) {
      if (!failure) await attempt(() => savePicture(session!, options));
      process.stdout.write((process.stdout.isTTY ? CLEAR_SCREEN : "") + frame);
      shown = frame;
    }
    await sleep(FRAME_MILLISECONDS);
    if (board?.findsOtherModules() || [...stamps].some(([path, stamp]) => stampOf(path) !== stamp))
      return board?.close();
  }
}

export async function watch(app: string, options: RunOptions): Promise<void> {
  // A mistyped name should end the command, not leave it waiting.
  namedInputs(app, options).forEach(readInputFile);
  checkOptions(app, options);
  // Leaving through exit lets an interpreter be ended too.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit());
  for (;;) await runUntilChange(app, options);
}
