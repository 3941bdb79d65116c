/** A run that is over by then shows nothing. */
const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = "\r\x1b[K";

const asClock = (milliseconds: number): string =>
  `${Math.floor(milliseconds / 3_600_000)}:${new Date(milliseconds % 3_600_000).toISOString().slice(14, 19)}`;

/** A line on a terminal's standard error that says how far a long run has come. */
export class Progress {
  private shown = false;

  /** Calls `runUntil` with rising times, the last of them `total`. */
  run(total: number, runUntil: (milliseconds: number) => void): void {
    if (!process.stderr.isTTY) return runUntil(total);
    let redrawAt = performance.now() + QUIET_MILLISECONDS;
    try {
      for (let done = 0, step = 1, last = false; !last;) {
        const start = performance.now();
        done = Math.min(total, done + step);
        last = done === total;
        runUntil(done);
        const now = performance.now();
        step = now - start < REDRAW_MILLISECONDS / 2 ? 2 * step : Math.ceil(step / 2);
        if (now < redrawAt) continue;
        redrawAt = now + REDRAW_MILLISECONDS;
        this.shown = true;
        const percent = Math.floor((100 * done) / total);
        process.stderr.write(`${CLEAR_LINE}${asClock(done)} of ${asClock(total)} (${percent}%)`);
      }
    } finally {
      this.clear();
    }
  }

  /** Makes room for other output. */
  clear(): void {
    if (this.shown) process.stderr.write(CLEAR_LINE);
    this.shown = false;
  }
}
