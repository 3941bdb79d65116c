import type { Core } from "./core.js";

/** No timer is shorter. On a board such a pulse is over before the app's next statement. */
const SHORT_MILLISECONDS = 0.1;

interface Edge {
  /** Milliseconds since the edge before. */
  delay: number;
  level: boolean;
}

export function installPulses(core: Core): void {
  /** The edges still to come, by pin. */
  const trains: Record<string, Edge[] | undefined> = {};

  function play(pin: string, edges: Edge[], longestPause: number): void {
    while (edges.length && edges[0].delay <= longestPause) {
      core.pause(edges[0].delay);
      core.write(pin, edges.shift()!.level);
    }
    if (!edges.length) return void (trains[pin] = undefined);
    core.after(edges[0].delay, function () {
      if (!edges.length) return;
      core.write(pin, edges.shift()!.level);
      play(pin, edges, SHORT_MILLISECONDS);
    });
  }

  global.digitalPulse = function (given: unknown, level: unknown, times: number | number[]) {
    const pin = core.pin(given).name;
    if (typeof times != "number" && (typeof times != "object" || !times))
      throw Error("Expecting Number or Array, got " + typeof times);
    if (typeof times == "number" && !(times >= 0))
      throw Error("Pulse Time is less than 0 or not a number");
    const running = trains[pin];
    const edges = (trains[pin] = running || []);
    if (!running) core.write(pin, !!level);
    (typeof times == "number" ? [times] : times).forEach(function (delay) {
      level = !level;
      if (delay > 0) edges.push({ delay, level: !!level });
    });
    // A time of 0 waits for the pulses before it.
    if (times === 0) play(pin, edges, Infinity);
    else if (!running) play(pin, edges, SHORT_MILLISECONDS);
  };
}
