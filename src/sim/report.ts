import type { Board } from "./board.js";
import type { DisplayModel } from "./displays.js";

function contentOf(display: DisplayModel): object {
  switch (display.controller) {
    case "ST7548": {
      const rows = display.pixels.map((row) => row.map((dark) => (dark ? "#" : ".")).join(""));
      return { mode: display.mode, pumpVolts: display.pumpVolts, pixels: rows };
    }
    case "AiP16C22": {
      const { fields, lit } = display.reading;
      const texts = Object.fromEntries(fields.map(({ name, text }) => [name, text.trim()]));
      return { on: display.on, fields: texts, lit, ram: [...display.ram] };
    }
    case "ST7066U":
      return { lines: display.lines, codes: display.codes, backlight: display.backlight };
  }
}

/** The state of a board as plain data. Times are in microseconds. */
export function toReport(board: Board): object {
  return {
    time: board.clock.now,
    displays: board.displays.map((display) => ({
      name: display.name,
      controller: display.controller,
      ...contentOf(display),
      registers: display.registers,
    })),
    console: board.console,
    i2c: board.i2c.totals,
    pinWrites: board.pins.writes,
    violations: board.violations,
    trace: board.trace,
  };
}
