// Backpacks that are wired differently from the common one.

import { fail, inRange } from "../../common/check.js";
import type { Backpack, Options } from "../base/types.js";

/** In the order of their bits on the common backpack. */
export const enum Signal {
  Rs,
  Rw,
  En,
  Backlight,
  D4,
}

/** @inline */
function customMasks(backpack: Backpack): number[] {
  return "rs rw en backlight d4 d5 d6 d7"
    .split(" ")
    .map(
      (signal, usualBit) =>
        1 << inRange("backpack." + signal, backpack[signal as keyof Backpack], 0, 7, 1, usualBit),
    );
}

/**
 * The expander's mask for each signal; none for a backpack that is not known.
 * @inline
 */
export function masksOf(backpack: NonNullable<Options["backpack"]>): number[] {
  if (backpack == "mjkdz") return [0x40, 0x20, 0x10, 0x80, 0x01, 0x02, 0x04, 0x08];
  if (typeof backpack == "object") return customMasks(backpack);
  return [];
}

/**
 * Eight bits add up to a whole byte only if they all differ.
 * @inline
 */
export function checkMasks(masks: number[], backpack: unknown): void {
  if (E.sum(masks) != 0xff) fail("backpack", "mjkdz or 8 unique bits", JSON.stringify(backpack));
}

/** @inline */
function isActiveLow(backpack: NonNullable<Options["backpack"]>): unknown {
  return gives("backpack") && (backpack == "mjkdz" || backpack.activeLow);
}

/**
 * Whether the backlight's bit must be high for this state of the light.
 * @inline
 */
export function isHighFor(light: number, backpack: NonNullable<Options["backpack"]>): unknown {
  return isActiveLow(backpack) ? !light : light;
}

/** @inline */
export function maskOf(masks: number[], signal: Signal): number {
  return gives("backpack") ? masks[signal] : 1 << signal;
}
