import type { Clock } from "../../bus/clock.js";
import type { Reporter } from "../../bus/recorder.js";
import { HD44780Core, type Panel } from "../hd44780/core.js";
import { LIGHTS, type Light } from "./lights.js";
import { AiP31068Port } from "./port.js";

/** Microseconds: 39, 43 and 1,530 at 270 kHz, and so these at the family's slowest 190 kHz. */
const BUSY = { instruction: 55.4, data: 61.1, clearOrHome: 2174 };

export class AiP31068Model extends HD44780Core {
  readonly controller = "AiP31068";
  readonly port: AiP31068Port;
  light?: Light;

  constructor(name: string, panel: Panel, clock: Clock, report: Reporter) {
    super(name, panel, BUSY, report);
    this.port = new AiP31068Port(this, clock, report);
    this.powerCycle();
  }

  override powerCycle(): void {
    super.powerCycle();
    this.light?.powerUp();
  }

  /** A light that is at this address already keeps its state. */
  fitLight(address: number | undefined, report: Reporter): void {
    if (address === this.light?.address) return;
    const show = (color: AiP31068Model["color"]): void => {
      this.color = color;
      this.backlight = color?.some((level) => level > 0) ?? true;
    };
    this.light = address === undefined ? undefined : new LIGHTS[address](address, report, show);
    if (this.light) this.light.powerUp();
    else show(undefined);
  }
}
