import { InvalidArgumentError } from "commander";
import { pinNamed, type Board } from "../../sim/board.js";
import { duration } from "../common/flags.js";

export interface Press {
  pin: string;
  /** Milliseconds after the app has started. */
  at: number;
}

const HOLD_MILLISECONDS = 100;

export function collectPress(text: string, earlier: Press[] = []): Press[] {
  const [, name, time] = /^(.*)@(.*)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Give a pin and a time, such as BTN@2s.");
  const pin = pinNamed(name);
  if (!pin) throw new InvalidArgumentError(`${name} is not a pin; try one like BTN or D2.`);
  return [...earlier, { pin, at: duration(time) }];
}

/** Each press and release, in the order of time. A button is let go early where its next press needs that. */
export function edgesOf(presses: Press[]): Press[] {
  const byTime = (a: Press, b: Press): number => a.at - b.at;
  return presses
    .toSorted(byTime)
    .flatMap(({ pin, at }, n, sorted) => {
      const next = sorted.slice(n + 1).find((press) => press.pin === pin)?.at ?? Infinity;
      const release = at + Math.min(HOLD_MILLISECONDS, (next - at) / 2);
      return [
        { pin, at },
        { pin, at: release },
      ];
    })
    .sort(byTime);
}

/** A press leaves the level of rest, which a pull-up makes high, and a release goes back to it. */
export function applyEdge(board: Board, { pin }: Press): void {
  board.setInput(pin, !board.pins.input(pin));
}
