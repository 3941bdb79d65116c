import { TICK, type HostCalls, type Link } from "./protocol.js";

export type Globals = Record<string, unknown>;

let link: Link;
let tick = 0;
let waited = 0;
let polling = false;

export function connectHost(given: Link): void {
  link = given;
}

export function host<Call extends keyof HostCalls>(
  call: Call,
  args: Parameters<HostCalls[Call]>,
): ReturnType<HostCalls[Call]> {
  const reply = link.request([waited, call, args]);
  tick = reply[0];
  waited = 0;
  polling = false;
  if (reply[1]) throw Error(reply[1]);
  return reply[2] as ReturnType<HostCalls[Call]>;
}

/** JavaScript takes no time, which is the worst case for a chip. Only polling the clock does. */
export function uptime(): number {
  if (polling) waited++;
  polling = true;
  return (tick + waited) * TICK;
}

/** Espruino gives an error its stack only as it is thrown. */
export function stackHere(): string {
  try {
    throw Error("");
  } catch (error) {
    return (error as Error).stack || "";
  }
}
