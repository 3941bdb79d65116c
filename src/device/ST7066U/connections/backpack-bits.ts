// Backpacks that are wired differently from the common one.

import { fail, inRange } from "../../common/check.js";
import type { Backpack, Options } from "../types.js";

/** In the order of their bits on the common backpack. */
export const enum Signal {
  Rs,
  Rw,
  En,
  Backlight,
  D4,
}

/**
 * The expander's mask for each signal; none for a backpack that is not known.
 * @inline
 */
export function masksOf(backpack: NonNullable<Options["backpack"]>): number[] {
  return backpack == "mjkdz"
    ? [0x40, 0x20, 0x10, 0x80, 1, 2, 4, 8]
    : typeof backpack == "object"
      ? "rs rw en backlight d4 d5 d6 d7"
          .split(" ")
          .map(
            (signal, bit) =>
              1 << inRange("backpack." + signal, backpack[signal as keyof Backpack], 0, 7, 1, bit),
          )
      : [];
}

/**
 * Eight bits add up to a whole byte only if they all differ.
 * @inline
 */
export function checkMasks(masks: number[], backpack: unknown): void {
  if (E.sum(masks) != 0xff) fail("backpack", "mjkdz or 8 unique bits", JSON.stringify(backpack));
}

/** @inline */
export function isActiveLow(backpack: NonNullable<Options["backpack"]>): unknown {
  return gives("backpack") && (backpack == "mjkdz" || backpack.activeLow);
}

/** @inline */
export function maskOf(masks: number[], signal: Signal): number {
  return gives("backpack") ? masks[signal] : 1 << signal;
}
