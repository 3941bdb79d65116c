import { Command, Control, DisplayBit, ExtendedCommand, FunctionBit, Volts } from "./chip.js";
import type { Driver, Mode } from "./types.js";

/** In the order of the bits D and E. */
export const MODES: Mode[] = ["blank", "full", "normal", "inverse"];

export const enum ModeIndex {
  Blank = 0,
  Normal = 2,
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
    g._glassSetup,
    ExtendedCommand.SetV0 |
      (volts && (volts - (high ? Volts.HighRange : Volts.LowRange)) / Volts.Step + 0.5),
    g._functionSet,
    Command.SetV0Range | +high,
    Command.DisplayControl | ((mode << 1) & DisplayBit.D) | (mode & DisplayBit.E),
  );
  g._trusted = true;
}
