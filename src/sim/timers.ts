import { NativeError } from "../host/errors.js";
import type { Clock } from "./bus/clock.js";

/** Espruino's shortest interval. */
const SHORTEST_MICROSECONDS = 100;

/** Each takes five blocks or more, so no board holds this many. */
const MOST_TIMERS = 4000;

interface Timer {
  due: number;
  period?: number;
}

/** When the app's timers are due. Their callbacks stay with the app. */
export class Timers {
  private readonly pending = new Map<number, Timer>();

  constructor(private readonly clock: Clock) {}

  get count(): number {
    return this.pending.size;
  }

  start(id: number, milliseconds: number, repeats: boolean): void {
    if (this.pending.size >= MOST_TIMERS && !this.pending.has(id))
      throw new NativeError(
        `the app has ${MOST_TIMERS} timers, and a board would have run out of memory; ` +
          "start an interval once, and not at each of its turns",
      );
    const delay = Math.max(milliseconds * 1000, SHORTEST_MICROSECONDS);
    this.pending.set(id, { due: this.clock.now + delay, period: repeats ? delay : undefined });
  }

  stop(id: number): void {
    this.pending.delete(id);
  }

  /** Moves the clock to the first timer that is due by `end`, and returns its id. */
  next(end: number): number | undefined {
    let first: [number, Timer] | undefined;
    for (const entry of this.pending) if (!first || entry[1].due < first[1].due) first = entry;
    if (!first || Math.max(first[1].due, this.clock.now) > end) return undefined;
    const [id, timer] = first;
    this.clock.now = Math.max(this.clock.now, timer.due);
    if (timer.period) timer.due += timer.period;
    else this.pending.delete(id);
    return id;
  }
}
