import { bit } from "../../bus/bytes.js";
import type { PinDevice, Pins } from "../../bus/pins.js";
import type { Reporter } from "../../bus/recorder.js";
import type { ST7066UModel } from "./model.js";
import type { Lines } from "./port.js";

export interface ParallelPins {
  rs: string;
  en: string;
  /** D4 to D7, or D0 to D7. */
  data: string[];
  rw?: string;
  backlight?: string;
}

/** Joins the chip to the board's pins. Data lines that nothing drives are pulled up. */
export class ParallelWires implements PinDevice {
  readonly pins: string[];
  private readonly lowestBit: number;
  private clashing = false;

  constructor(
    private readonly chip: ST7066UModel,
    private readonly names: ParallelPins,
    private readonly board: Pins,
    private readonly report: Reporter,
  ) {
    const { rs, en, data, rw, backlight } = names;
    this.pins = [rs, en, ...data, rw, backlight].filter((pin) => pin !== undefined);
    this.lowestBit = 8 - data.length;
    chip.onPowerUp = undefined;
    chip.backlight = !backlight || this.isHigh(backlight);
    chip.port.assume(this.lines);
  }

  pinsChanged(): void {
    const { names, chip, board } = this;
    chip.port.update(this.lines);
    if (names.backlight) chip.backlight = this.isHigh(names.backlight);

    const clashing =
      chip.port.output !== undefined && names.data.some((pin) => board.output(pin) !== undefined);
    if (clashing && !this.clashing)
      this.report.violation("the board drives the data lines during a read; they must be inputs");
    this.clashing = clashing;
  }

  drives(pin: string): boolean | undefined {
    const n = this.names.data.indexOf(pin);
    const byte = n < 0 ? undefined : this.chip.port.sample();
    return byte === undefined ? undefined : bit(byte, this.lowestBit + n);
  }

  private get lines(): Lines {
    const { rs, rw, en } = this.names;
    const data = this.names.data.reduce(
      (byte, pin, n) =>
        this.board.output(pin) === false ? byte & ~(1 << (this.lowestBit + n)) : byte,
      0xff,
    );
    return { rs: this.isHigh(rs), rw: this.isHigh(rw), e: this.isHigh(en), data };
  }

  private isHigh(pin?: string): boolean {
    return pin !== undefined && this.board.output(pin) === true;
  }
}
