import { bit } from "../../bus/bytes.js";
import type { ST7066UModel } from "./model.js";
import type { Lines } from "./port.js";

/** The expander's bit for each signal. */
export interface BackpackBits {
  rs: number;
  /** Left out where R/W is tied to ground. */
  rw?: number;
  en: number;
  backlight: number;
  d4: number;
  d5: number;
  d6: number;
  d7: number;
  activeLow: boolean;
}

/** Joins the chip to the eight outputs of a port expander of any make. */
export class ExpanderWires {
  private readonly dataBits: number[];

  constructor(
    private readonly chip: ST7066UModel,
    private readonly bits: BackpackBits,
  ) {
    this.dataBits = [bits.d4, bits.d5, bits.d6, bits.d7];
  }

  /** The levels at power-up, which make no edges. */
  assume(levels: number): void {
    this.chip.port.assume(this.apply(levels));
  }

  drive(levels: number): void {
    this.chip.port.update(this.apply(levels));
  }

  /** What is left of weakly driven levels while the chip pulls data lines down. */
  sense(levels: number): number {
    const driven = this.chip.port.sample() ?? 0xff;
    return this.dataBits.reduce(
      (port, position, n) => (bit(driven, 4 + n) ? port : port & ~(1 << position)),
      levels,
    );
  }

  private apply(levels: number): Lines {
    const { rs, rw, en, backlight, activeLow } = this.bits;
    this.chip.backlight = bit(levels, backlight) !== activeLow;
    const data = this.dataBits.reduce(
      (lines, position, n) => lines | (Number(bit(levels, position)) << (4 + n)),
      0x0f,
    );
    return {
      rs: bit(levels, rs),
      rw: rw !== undefined && bit(levels, rw),
      e: bit(levels, en),
      data,
    };
  }
}
