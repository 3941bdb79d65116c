import { InvalidArgumentError } from "commander";
import { InputError } from "../../host/errors.js";
import { pinNamed, type Board } from "../../sim/board.js";
import { duration } from "../common/flags.js";

export interface Press {
  pin: string;
  /** Milliseconds after the app has started. */
  at: number;
  /** Milliseconds for which the button is held, where the user has said so. */
  hold?: number;
}

/** The start of a press, or its end. */
interface Edge extends Press {
  releases?: boolean;
}

const TAP_MILLISECONDS = 100;

export function collectPress(text: string, earlier: Press[] = []): Press[] {
  const [, name, time, length] = /^(.*)@([^+]*)(?:\+(.*))?$/.exec(text) ?? [];
  if (!name)
    throw new InvalidArgumentError(
      "Give a pin and a time, such as BTN@2s, or BTN@2s+1.5s for a long press.",
    );
  const pin = pinNamed(name);
  if (!pin) throw new InvalidArgumentError(`${name} is not a pin; try one like BTN or D2.`);
  const hold = length === undefined ? undefined : duration(length);
  if (hold === 0) throw new InvalidArgumentError("A press must last longer than 0 s.");
  return [...earlier, { pin, at: duration(time), hold }];
}

/** Each press and release, in the order of time. A tap ends early where the button's next press needs that. */
export function edgesOf(presses: Press[]): Edge[] {
  const byTime = (a: { at: number }, b: { at: number }): number => a.at - b.at;
  return presses
    .toSorted(byTime)
    .flatMap(({ pin, at, hold }, n, sorted) => {
      const next = sorted.slice(n + 1).find((press) => press.pin === pin)?.at ?? Infinity;
      if (hold !== undefined && at + hold > next)
        throw new InputError(
          `the --press of ${pin} at ${next / 1000} s comes while the one at ${at / 1000} s still holds it`,
        );
      const release = at + (hold ?? Math.min(TAP_MILLISECONDS, (next - at) / 2));
      return [
        { pin, at },
        { pin, at: release, releases: true },
      ];
    })
    .sort(byTime);
}

export function applyEdge(board: Board, { pin, releases }: Edge): void {
  board.setPressed(pin, !releases);
}
