import type { Clock } from "../../bus/clock.js";
import type { Reporter } from "../../bus/recorder.js";
import { HD44780Core, type Panel } from "../hd44780/core.js";
import { AiP31068Port } from "./port.js";

/** Microseconds: 39, 43 and 1,530 at 270 kHz, and so these at the family's slowest 190 kHz. */
const BUSY = { instruction: 55.4, data: 61.1, clearOrHome: 2174 };

export class AiP31068Model extends HD44780Core {
  readonly controller = "AiP31068";
  readonly port: AiP31068Port;

  constructor(name: string, panel: Panel, clock: Clock, report: Reporter) {
    super(name, panel, BUSY, report);
    this.port = new AiP31068Port(this, clock, report);
    this.powerCycle();
  }
}
