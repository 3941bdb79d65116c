import type { AppError } from "../../host/errors.js";
import { outOfMemoryError, stoppedError, type Place } from "./engine.js";

/** Some fifty times what a Puck.js has, and five times the most that any board has. */
const MOST_BYTES = 1_600_000;
/** Data is weighed again after this many passes, or once the app has claimed this much. */
const MOST_PASSES = 256;
const MOST_CLAIMED_BYTES = 8 * MOST_BYTES;
/** What closures and promises hold cannot be weighed, so a long turn may not grow the heap by more. */
const MOST_HEAP_GROWTH = 150e6;
const PASSES_PER_HEAP_CHECK = 1 << 16;
const PASSES_PER_CLOCK_CHECK = 16;

interface Point {
  place?: Place;
  isLoop: boolean;
  passes: number;
  /** The count of its passes at which its variables are weighed next. */
  dueAt: number;
  /** By the count of all passes: its first in this turn, and its latest. */
  first: number;
  last: number;
}

export interface Gauges {
  weigh(variables: (() => unknown)[], limit: number): { bytes: number; values: number };
  /** The line of the app's that is running. */
  here(): Place | undefined;
  /** Real milliseconds, where nothing else limits the time of a turn. */
  now?(): number;
  heapBytes?(): number;
}

/** Listens at the app's checkpoints, and stops a turn that takes too much time or memory. */
export class Supervisor {
  /** Why this turn has been stopped. Each checkpoint throws it again, so that no `catch` goes on. */
  verdict?: AppError;
  private readonly points: Point[] = [];
  private passes = 0;
  private turnStart = 0;
  private deadline = Infinity;
  private firstHeapBytes?: number;
  private claimed = 0;

  constructor(
    private readonly timeout: number,
    private readonly gauges: Gauges,
  ) {}

  register(place: Place | undefined, isLoop: boolean): number {
    return this.points.push({ place, isLoop, passes: 0, dueAt: 1, first: 0, last: 0 }) - 1;
  }

  startTurn(): void {
    this.verdict = this.firstHeapBytes = undefined;
    this.turnStart = this.passes;
    this.deadline = (this.gauges.now?.() ?? 0) + this.timeout;
  }

  isDue(number: number): boolean {
    const point = this.points[number];
    const passesOfTurn = ++this.passes - this.turnStart;
    if (point.last <= this.turnStart) point.first = this.passes;
    point.last = this.passes;
    if (this.verdict) throw this.verdict;
    if (passesOfTurn % PASSES_PER_CLOCK_CHECK === 0) this.checkClock();
    if (passesOfTurn % PASSES_PER_HEAP_CHECK === 0) this.checkHeap(point);
    return ++point.passes >= point.dueAt;
  }

  /** The pauses grow slowly enough to catch data that doubles, and keep the cost of weighing low. */
  inspect(number: number, variables: (() => unknown)[]): void {
    const point = this.points[number];
    const { bytes, values } = this.gauges.weigh(variables, MOST_BYTES);
    if (bytes > MOST_BYTES) this.stop(outOfMemoryError(point.place));
    point.dueAt = point.passes + Math.max(Math.min(point.passes / 4, MOST_PASSES), values / 4);
  }

  claim(bytes: number): void {
    if (bytes > MOST_BYTES) this.stop(outOfMemoryError(this.gauges.here()));
    if ((this.claimed += bytes) < MOST_CLAIMED_BYTES) return;
    this.claimed = 0;
    for (const point of this.points) point.dueAt = 0;
  }

  /** Names the loop that is to blame: of those that were still running lately, the outermost. */
  timeoutError(): AppError {
    const lately = (this.turnStart + this.passes) / 2;
    const running = this.points.filter(({ isLoop, last }) => isLoop && last > lately);
    return stoppedError(
      this.timeout,
      running.sort((one, other) => one.first - other.first)[0]?.place,
    );
  }

  private checkClock(): void {
    if (this.gauges.now && this.gauges.now() > this.deadline) this.stop(this.timeoutError());
  }

  private checkHeap({ place }: Point): void {
    const bytes = this.gauges.heapBytes?.() ?? 0;
    this.firstHeapBytes ??= bytes;
    if (bytes - this.firstHeapBytes > MOST_HEAP_GROWTH) this.stop(outOfMemoryError(place));
  }

  private stop(error: AppError): never {
    throw (this.verdict = error);
  }
}
