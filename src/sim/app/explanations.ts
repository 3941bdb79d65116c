import { AppError } from "../../host/errors.js";
import type { Place } from "../../host/source.js";
import { outOfMemoryError } from "../engines/engine.js";
import { explainLacking } from "./lacking.js";
import type { Sources } from "./sources.js";

export interface Explanation {
  /** The message of the error that it is for. */
  message: string;
  advice?: string;
  /** A line that is more to blame than the one that threw. */
  place?: Place;
}

/** The engine's own limits, which lie far beyond a board's memory. */
const TOO_LONG = /^RangeError: Invalid string length|^InternalError: allocation size overflow/;

/** Adds the cause and the remedy to an error that the app has not caught. */
export class Explanations {
  private latest?: Explanation;

  constructor(private readonly sources: Sources) {}

  /** A driver has thrown. The app gets that error as it would on a board, and may catch it. */
  expect(explanation: Explanation): void {
    this.latest = explanation;
  }

  /** Does a turn of the app's. */
  around<Result>(turn: () => Result): Result {
    try {
      return turn();
    } catch (error) {
      throw error instanceof AppError ? this.explain(error) : error;
    }
  }

  private explain(error: AppError): AppError {
    const { reason } = error;
    if (TOO_LONG.test(reason)) return outOfMemoryError(error as Place);
    const expected = this.latest && reason.endsWith(this.latest.message) ? this.latest : undefined;
    const advice = expected ? expected.advice : explainLacking(reason, this.sources.textAt(error));
    const { file, line } = expected?.place ?? error;
    return new AppError(advice ? `${reason.replace(/!$/, "")}; ${advice}` : reason, file, line);
  }
}
