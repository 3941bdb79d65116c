import { AppError, InputError } from "../../host/errors.js";
import { formatWarning } from "../../sim/app/warnings.js";
import { formatEntry } from "../../sim/bus/recorder.js";
import type { DisplayModel } from "../../sim/chips/index.js";
import { toText } from "../../sim/pictures/terminal.js";
import { toReport } from "../../sim/report.js";
import { hintFor } from "./hints.js";
import { toPrintableJson } from "../../node/files/json.js";
import type { Board } from "../../node/board.js";
import { asLines, checkOutput, complain, writeOutput } from "../common/output.js";
import { toPNG } from "../../node/png.js";
import { edgesOf } from "./presses.js";
import { Progress } from "./progress.js";
import { namedInputs, Session, type SessionOptions } from "./session.js";

/** After the start, or after the last press. */
const DEFAULT_MILLISECONDS = 1000;
const MOST_VIOLATIONS = 10;

export interface RunOptions extends SessionOptions {
  time?: number;
  json?: boolean;
}

const lastPress = ({ press = [] }: RunOptions): number => Math.max(0, ...press.map(({ at }) => at));

const endOfPresses = ({ press = [] }: RunOptions): number =>
  Math.max(0, ...press.map(({ at, hold = 0 }) => at + hold));

/** Finds what would otherwise go wrong only at the end of a run. */
export function checkOptions(app: string, options: RunOptions): void {
  if (options.png !== undefined) checkOutput(options.png, namedInputs(app, options));
  edgesOf(options.press ?? []);
  if (lastPress(options) > (options.time ?? Infinity))
    throw new InputError(
      `a --press at ${lastPress(options) / 1000} s comes after the end of --time`,
    );
}

/** Without a wiring, only the displays that the app uses are worth drawing. */
function shownDisplays(board: Board, { wiring }: RunOptions): DisplayModel[] {
  return wiring ? board.displays : board.activeDisplays;
}

export function drawInTerminal(board: Board, options: RunOptions): string {
  const color = process.stdout.isTTY && process.stdout.hasColors();
  return (
    toText(shownDisplays(board, options), { color }) ||
    "No display has been used; --wiring describes one that the app drives by itself.\n"
  );
}

export function savePicture({ board, inputs }: Session, options: RunOptions): void {
  if (options.png !== undefined)
    writeOutput(options.png, toPNG(shownDisplays(board, options)), inputs);
}

export function describeViolations({ violations }: Board): string[] {
  const lines = violations
    .slice(0, MOST_VIOLATIONS)
    .map((entry) => `violation at ${formatEntry(entry)}`);
  const more = violations.length - lines.length;
  return more > 0 ? [...lines, `and ${more} more violations`] : lines;
}

export async function run(app: string, options: RunOptions): Promise<void> {
  checkOptions(app, options);
  const progress = new Progress();
  const say = (line: string): void => {
    progress.clear();
    process.stdout.write(asLines(line));
  };
  const onNote = (note: string): void => {
    progress.clear();
    complain(note);
  };
  const session = await Session.open(app, options, {
    onConsole: options.json ? undefined : say,
    onWarning: (warning) => onNote(formatWarning(warning)),
    onNote,
  });
  const { board } = session;
  let failure: AppError | undefined;
  try {
    session.start();
    const time = options.time ?? endOfPresses(options) + DEFAULT_MILLISECONDS;
    progress.run(time, (milliseconds) => session.runUntil(milliseconds));
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    failure = error;
  } finally {
    board.close();
  }

  if (options.json) {
    const error = failure && { message: failure.reason, file: failure.file, line: failure.line };
    process.stdout.write(`${toPrintableJson({ ...toReport(board), error })}\n`);
  } else {
    board.trace.map(formatEntry).forEach(say);
    if (!failure || board.activeDisplays.length > 0)
      process.stdout.write(drawInTerminal(board, options));
  }
  const problems = describeViolations(board);
  if (failure) problems.push(failure.file ? failure.message : `${app}: ${failure.message}`);
  [...session.assumed, ...problems].forEach(complain);
  const hint = failure && hintFor(failure, app, options);
  if (hint) complain(hint);
  if (problems.length > 0) process.exitCode = 1;
  savePicture(session, options);
}
