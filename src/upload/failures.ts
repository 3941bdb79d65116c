// The ways in which an upload fails once the link is open.

import { InputError } from "../host/errors.js";
import { RECEIVER } from "./statements.js";

export class UploadError extends InputError {
  constructor(reason: string) {
    super(`the upload failed: ${reason}`);
  }
}

/** Nothing that speaks Espruino is at the other end, or not at this rate. */
export class NoAnswerError extends UploadError {
  constructor(baud?: number) {
    const rate = baud ? ` at ${baud} baud` : "";
    super(`no Espruino console answers there${rate}, so nothing was sent`);
  }
}

/** How many milliseconds an app may keep the board from answering. */
export const PATIENCE = 30_000;

export class SilenceError extends UploadError {
  constructor() {
    super(
      `the board did not confirm its end in ${PATIENCE / 1000} s; the app may be stuck, ` +
        "or may have moved the console, or the link may be down",
    );
  }
}

export class DamageError extends UploadError {
  constructor() {
    super(
      "bytes were lost or changed on the way, and the board did not use them; " +
        "check the cable or the radio link, and try again",
    );
  }
}

export class OutOfMemoryError extends UploadError {
  constructor() {
    super("the board ran out of memory");
  }
}

/** The board printed an error. `report` is that line and those after it. */
export class BoardError extends UploadError {
  constructor(readonly report: string[]) {
    super(report[0]);
  }
}

const OUT_OF_MEMORY = /^(OUT OF MEMORY|ERROR: Out of [Mm]emory|New interpreter error:.*\bMEMORY\b)/;
const OTHER_FAILURE = /^(Uncaught |New interpreter error|Execution Interrupted)/;

export const isFailure = (line: string): boolean =>
  OUT_OF_MEMORY.test(line) || OTHER_FAILURE.test(line);

interface Receipts {
  wrong: boolean;
  missing: boolean;
}

/** The cause behind what the board printed. One fault brings others, so the order counts. */
export function failureOf(report: string[], receipts: Receipts): UploadError {
  if (report.some((line) => OUT_OF_MEMORY.test(line))) return new OutOfMemoryError();
  if (receipts.wrong) return new DamageError();
  if (report.some((line) => line.includes(`"${RECEIVER}" is not defined`)))
    return new UploadError("the board restarted in the middle of it");
  // A line that has lost a quote or a bracket prints no receipt.
  if (receipts.missing && report[0].includes("SyntaxError")) return new DamageError();
  return new BoardError(report);
}
