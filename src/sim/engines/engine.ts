import { AppError } from "../../host/errors.js";
import type { Place, Source as Text } from "../../host/source.js";
import type { Reply, Request, Signals } from "../guest/link/protocol.js";

export type { Place };

export interface Source extends Text {
  /** A driver, whose errors are blamed on the line that called it. */
  ours?: boolean;
}

/** The board, as an engine sees it. The text of every source is a byte string. */
export interface EngineHost {
  request(request: Request): Reply;
  findModule(name: string): Source | undefined;
  /** Milliseconds of real time that one turn of the app may take. */
  timeout: number;
}

/** Runs JavaScript with the guest's natives in place. */
export interface Engine {
  /** Throws an `AppError`. With `wantsValue`, returns JSON of the form `{value}`. */
  evaluate(source: Source, wantsValue: boolean): string;
  /** Gives the app one turn, for a timer or an event. Throws an `AppError`. */
  signal<Name extends keyof Signals>(name: Name, ...args: Parameters<Signals[Name]>): void;
  /** Calls `step` until it returns false. Turns may cost less in there than one by one. */
  repeat(step: () => boolean): void;
  /** The innermost line of a stack that the user wrote. */
  placeOf(stack: string): Place | undefined;
  close(): void;
}

export function stoppedError(timeout: number, place?: Place): AppError {
  return new AppError(
    `the app ran for ${timeout / 1000} s without returning and was stopped; ` +
      "look for an endless loop, and repeat work with setInterval",
    place?.file,
    place?.line,
  );
}

export function outOfMemoryError(place?: Place): AppError {
  return new AppError(
    "the app's data grew beyond 1 MB and it was stopped; a board would have run out of memory, " +
      "since a Puck.js has 34 KB. Look for an array, a string or an object that is huge or grows without end",
    place?.file,
    place?.line,
  );
}
