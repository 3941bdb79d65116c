import { demand } from "../common/check.js";
import { CHIP, Command, Control, DisplayBit, FunctionBit, Volts } from "./chip.js";
import type { Driver, Mode } from "./types.js";

/** In the order of the bits D and E. */
export const MODES: Mode[] = ["blank", "full", "normal", "inverse"];

export const enum ModeIndex {
  Blank = 0,
  Normal = 2,
}

export function checkVoltage(volts: number): number {
  demand(
    CHIP,
    volts === 0 || (volts >= Volts.Min && volts <= Volts.Max),
    "voltage",
    "2.97 to 10.56, or 0 for external VLCD",
  );
  return volts;
}

/** Sends every setting at once, since each function set rewrites MX, MY, PD, V and H together. */
export function sendSettings(g: Driver, mode: number): void {
  const volts = g._volts;
  const high = volts > Volts.HighRange;
  const step =
    volts && Math.round((volts - (high ? Volts.HighRange : Volts.LowRange)) / Volts.Step);
  g._trusted = false;
  g._i2c.writeTo(
    g._address,
    Control.Commands,
    g._functionSet | FunctionBit.H,
    g._glassSetup,
    Command.SetV0 | step,
    g._functionSet,
    Command.SetV0Range | +high,
    Command.DisplayControl | ((mode << 1) & DisplayBit.D) | (mode & DisplayBit.E),
  );
  g._trusted = true;
}

export function applySettings(g: Driver): void {
  if (g._trusted) sendSettings(g, g._mode);
  else g.init();
}
