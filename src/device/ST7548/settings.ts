import { Command, Control, ExtendedCommand, FunctionBit, Volts } from "./chip.js";
import type { Driver, Mode } from "./types.js";

/** In the order of the bits D and E. */
export const MODES: Mode[] = ["blank", "full", "normal", "inverse"];

export const enum ModeIndex {
  Blank = 0,
  Normal = 2,
}

/** Step 0 of the low range. */
const PUMP_OFF = 0;

/** The bits of a position in `MODES`. */
const enum ModeBit {
  D = 0b10,
  E = 0b01,
}

/**
 * In Display Control, D lies one bit higher than in the mode, and E in the same place.
 * @inline
 */
function displayBits(mode: number): number {
  return ((mode & ModeBit.D) << 1) | (mode & ModeBit.E);
}

/**
 * The steps of V0 above the start of its range. The command cuts the fraction, so a half rounds it.
 * @inline
 */
function stepsOf(volts: number, rangeStart: number): number {
  return (volts - rangeStart) / Volts.Step + 0.5;
}

/** Sends every setting at once, since each function set rewrites MX, MY, PD, V and H together. */
export function sendSettings(g: Driver, mode: number): void {
  if (!g._trusted) return g.init();
  const volts = g._volts;
  const high = volts > Volts.HighRange;
  g._trusted = false;
  g._i2c.writeTo(
    g._address,
    Control.Commands,
    g._functionSet | FunctionBit.H,
    g._biasSystem,
    g._configuration,
    ExtendedCommand.SetV0 |
      (volts ? stepsOf(volts, high ? Volts.HighRange : Volts.LowRange) : PUMP_OFF),
    g._functionSet,
    Command.SetV0Range | +high,
    Command.DisplayControl | displayBits(mode),
  );
  g._trusted = true;
}
