// The ways in which an upload fails once the link is open.

import { InputError } from "../host/errors.js";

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

/** A board that is short of memory may first print some other error that follows from it. */
export const failureOf = (report: string[]): UploadError =>
  report.some((line) => OUT_OF_MEMORY.test(line)) ? new OutOfMemoryError() : new BoardError(report);
