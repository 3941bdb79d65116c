import type { Clock } from "../../bus/clock.js";
import type { Reporter } from "../../bus/recorder.js";
import { HD44780Core, type Panel } from "../hd44780/core.js";
import { ST7066UPort } from "./port.js";

/** Microseconds at the slowest oscillator, 190 kHz. */
const BUSY = { instruction: 52.6, data: 60.5, clearOrHome: 2160 };

export class ST7066UModel extends HD44780Core {
  readonly controller = "ST7066U";
  readonly port: ST7066UPort;

  constructor(name: string, panel: Panel, clock: Clock, report: Reporter) {
    super(name, panel, BUSY, report);
    this.port = new ST7066UPort(this, clock, report);
    this.powerCycle();
  }
}
