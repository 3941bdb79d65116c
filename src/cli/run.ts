import type { DisplayModel } from "../sim/chips/index.js";
import { AppError } from "../host/errors.js";
import { toText } from "../sim/pictures/terminal.js";
import { formatEntry } from "../sim/bus/recorder.js";
import { toReport } from "../sim/report.js";
import { Board, type BoardOptions } from "./node-board.js";
import { asLines, complain, writeOutput } from "./output.js";
import { toPNG } from "./png.js";

const DEFAULT_MILLISECONDS = 1000;
const MOST_VIOLATIONS = 10;

export interface RunOptions extends Pick<BoardOptions, "engine" | "trace" | "timeout"> {
  wiring?: string;
  time?: number;
  png?: string;
  json?: boolean;
  modules?: string[];
}

export function createBoard(options: RunOptions, onConsole?: (line: string) => void): Board {
  const { wiring, engine, trace, timeout, modules } = options;
  return new Board({ wiring, engine, trace, timeout, moduleFolders: modules, onConsole });
}

export function inputsOf(app: string, { wiring }: RunOptions, board?: Board): string[] {
  return [app, ...(wiring ? [wiring] : []), ...(board?.files ?? [])];
}

/** Of the default wiring, only the displays that the app uses are worth drawing. */
function shownDisplays(board: Board, { wiring }: RunOptions): DisplayModel[] {
  return wiring ? board.displays : board.activeDisplays;
}

export function drawInTerminal(board: Board, options: RunOptions): string {
  const color = process.stdout.isTTY && process.stdout.hasColors();
  return (
    toText(shownDisplays(board, options), { color }) ||
    "No display has been used; --wiring describes one on pins.\n"
  );
}

export function savePicture(app: string, board: Board, options: RunOptions): void {
  if (options.png !== undefined)
    writeOutput(options.png, toPNG(shownDisplays(board, options)), inputsOf(app, options, board));
}

export function describeViolations({ violations }: Board): string[] {
  const lines = violations
    .slice(0, MOST_VIOLATIONS)
    .map((entry) => `violation at ${formatEntry(entry)}`);
  const more = violations.length - lines.length;
  return more > 0 ? [...lines, `and ${more} more violations`] : lines;
}

export function run(app: string, options: RunOptions): void {
  const say = (line: string): void => void process.stdout.write(asLines(line));
  const board = createBoard(options, options.json ? undefined : say);
  let failure: AppError | undefined;
  try {
    board.runFile(app).advance(options.time ?? DEFAULT_MILLISECONDS);
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    failure = error;
  } finally {
    board.close();
  }

  if (options.json) {
    const error = failure && { message: failure.reason, file: failure.file, line: failure.line };
    process.stdout.write(`${JSON.stringify({ ...toReport(board), error })}\n`);
  } else {
    board.trace.map(formatEntry).forEach(say);
    if (!failure || board.activeDisplays.length > 0)
      process.stdout.write(drawInTerminal(board, options));
  }
  for (const bus of board.i2c.notSetUp)
    complain(`warning: ${bus} was used before setup({scl, sda}); a board would send nothing`);
  const problems = describeViolations(board);
  if (failure) problems.push(failure.file ? failure.message : `${app}: ${failure.message}`);
  problems.forEach(complain);
  if (problems.length > 0) process.exitCode = 1;
  savePicture(app, board, options);
}
