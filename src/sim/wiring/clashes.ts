import { hex } from "../bus/bytes.js";
import { chipOf, type WiredDisplay } from "../chips/index.js";

export function shareAddress(first: WiredDisplay, second: WiredDisplay): boolean {
  const sameBus = !first.bus || !second.bus || first.bus === second.bus;
  return sameBus && first.address !== undefined && first.address === second.address;
}

/** Displays may share a reset line, and all the lines of a parallel bus but E. */
export function findClash(first: WiredDisplay, second: WiredDisplay): string | undefined {
  const [one, other] = [first, second].map(({ name }) => JSON.stringify(name));
  for (const [use, pin] of Object.entries(chipOf(first).pinsOf(first)))
    for (const [otherUse, otherPin] of Object.entries(chipOf(second).pinsOf(second)))
      if (pin && pin === otherPin && (use !== otherUse || (use === "en" && first !== second)))
        return `pin ${pin} is both ${use} of ${one} and ${otherUse} of ${other}`;
  if (first === second) return undefined;
  if (first.name === second.name) return `two displays are named ${one}`;
  if (shareAddress(first, second))
    return `${one} and ${other} are both at address 0x${hex(first.address!)}`;
  return undefined;
}
