import type { Pins } from "./bus/pins.js";
import type { Hardware } from "./bus/hardware.js";
import type { HostCalls, ShiftOptions } from "./guest/link/protocol.js";
import type { Sensors } from "./sensors.js";

type HardwareCalls = Pick<
  HostCalls,
  "digitalWrite" | "digitalRead" | "shiftOut" | "analogRead" | "pinMode" | "i2cWrite" | "i2cRead"
>;

/** Sets the last pin first, from bit 0, and returns the bits that are left. */
function writePins(pins: Pins, names: string[], value: number): number {
  for (let n = names.length - 1; n >= 0; n--, value >>= 1) pins.write(names[n], (value & 1) === 1);
  return value;
}

function shiftOut(pins: Pins, names: string[], options: ShiftOptions, items: number[]): void {
  const { repeat, clk, clkPol } = options;
  for (let value of items)
    for (let round = 1; round <= repeat; round++) {
      const isLastChange = !clk && value === value >> 1;
      value = writePins(pins, names, value);
      if (clk) [clkPol, !clkPol].forEach((level) => pins.write(clk, level));
      if (!isLastChange) continue;
      pins.idle((repeat - round) * names.length);
      break;
    }
}

/** What Espruino's pin and bus functions do to the board. */
export function hardwareCalls({ pins, i2c }: Hardware, sensors: Sensors): HardwareCalls {
  /** The pins that `pinMode` has set, which reads and writes then leave as they are. */
  const fixed = new Set<string>();
  return {
    digitalWrite: (names, value) => void writePins(pins, names, value),
    digitalRead: (names) =>
      names.reduce((value, name) => {
        if (pins.output(name) === undefined && !pins.isWired(name)) sensors.addButton(name);
        if (!fixed.has(name)) pins.release(name);
        return (value << 1) | Number(pins.read(name));
      }, 0),
    analogRead(name) {
      // As on a board, the read makes the pin an input.
      if (!fixed.has(name)) pins.release(name);
      return sensors.analog(name);
    },
    shiftOut: (names, options, items) => shiftOut(pins, names, options, items),
    pinMode(name, mode) {
      if (mode === "auto") fixed.delete(name);
      else fixed.add(name);
      if (mode === "output") pins.write(name, pins.output(name) ?? false);
      if (!mode.startsWith("input")) return;
      pins.setPullUp(name, mode === "input_pullup");
      pins.release(name);
    },
    i2cWrite: (master, address, bytes) => i2c.write(master, address, bytes),
    i2cRead: (master, address, count) => i2c.read(master, address, count),
  };
}
