import type { Warning } from "./app/warnings.js";
import type { Board } from "./board.js";
import type { I2CTotals } from "./bus/i2c.js";
import type { LogEntry } from "./bus/recorder.js";
import {
  chipOf,
  type ContentOf,
  type Controller,
  type DisplayModel,
  type ModelOf,
} from "./chips/index.js";

/** Its `controller` tells which content it has. */
export type DisplayReport = {
  [Name in Controller]: {
    name: string;
    controller: Name;
    registers: ModelOf<Name>["registers"];
  } & ContentOf<Name>;
}[Controller];

/** Times are in microseconds. */
export interface Report {
  time: number;
  displays: DisplayReport[];
  console: string[];
  i2c: I2CTotals;
  pinWrites: number;
  assumptions: string[];
  warnings: Warning[];
  violations: LogEntry[];
  trace: LogEntry[];
}

function reportDisplay(display: DisplayModel): DisplayReport {
  const { name, controller, registers } = display;
  return { name, controller, ...chipOf(display).report(display), registers } as DisplayReport;
}

/** The state of a board as plain data. */
export function toReport(board: Board): Report {
  return {
    time: board.clock.now,
    displays: board.displays.map(reportDisplay),
    console: board.console,
    i2c: board.i2c.totals,
    pinWrites: board.pins.writes,
    assumptions: board.assumptions,
    warnings: board.warnings,
    violations: board.violations,
    trace: board.trace,
  };
}
