import { checkBitrate, type I2CDevice } from "../bus/i2c.js";
import type { PinDevice, Pins } from "../bus/pins.js";
import { bit } from "../bytes.js";
import type { Reporter } from "../recorder.js";
import type { Lines } from "./st7066u-port.js";
import type { ST7066UModel } from "./st7066u.js";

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
  private readonly lowestBit: number;
  private clashing = false;

  constructor(
    private readonly chip: ST7066UModel,
    private readonly names: ParallelPins,
    private readonly pins: Pins,
    private readonly report: Reporter,
  ) {
    const { rs, en, data, rw, backlight } = names;
    this.lowestBit = 8 - data.length;
    if (backlight) chip.backlight = false;
    pins.attach(
      this,
      [rs, en, ...data, rw, backlight].filter((pin) => pin !== undefined),
    );
  }

  pinsChanged(): void {
    const { names, chip } = this;
    const high = (pin?: string): boolean => pin !== undefined && this.pins.output(pin) === true;
    const levels = names.data.map((pin) => this.pins.output(pin));
    const data = levels.reduce(
      (byte, level, n) => (level === false ? byte & ~(1 << (this.lowestBit + n)) : byte),
      0xff,
    );
    chip.port.update({ rs: high(names.rs), rw: high(names.rw), e: high(names.en), data });
    if (names.backlight) chip.backlight = high(names.backlight);

    const clashing = chip.port.output !== undefined && levels.some((level) => level !== undefined);
    if (clashing && !this.clashing)
      this.report.violation("the board drives the data lines during a read; they must be inputs");
    this.clashing = clashing;
  }

  drives(pin: string): boolean | undefined {
    const n = this.names.data.indexOf(pin);
    const byte = n < 0 ? undefined : this.chip.port.sample();
    return byte === undefined ? undefined : bit(byte, this.lowestBit + n);
  }
}

/** The expander's bit for each signal. */
export interface BackpackBits {
  rs: number;
  rw: number;
  en: number;
  backlight: number;
  d4: number;
  d5: number;
  d6: number;
  d7: number;
  activeLow: boolean;
}

/** A PCF8574 between the I2C bus and the chip. */
export class Backpack implements I2CDevice {
  private latch = 0xff;

  constructor(
    private readonly chip: ST7066UModel,
    readonly address: number,
    private readonly bits: BackpackBits,
    private readonly report: Reporter,
  ) {
    chip.onPowerUp = () => chip.port.assume(this.setLatch(0xff));
    chip.onPowerUp();
  }

  start(bitrate: number): void {
    // The PCF8574 is rated for 100 kHz, but commonly run at 400.
    checkBitrate(this.report, bitrate, 400_000);
  }

  write(byte: number): void {
    this.chip.port.update(this.setLatch(byte));
  }

  /** A pin that is written high is a weak pull-up, which the chip can pull down. */
  read(): number {
    const driven = this.chip.port.sample() ?? 0xff;
    return this.dataBits.reduce(
      (port, position, n) => (bit(driven, 4 + n) ? port : port & ~(1 << position)),
      this.latch,
    );
  }

  stop(cutShort: boolean): void {
    if (cutShort) this.chip.port.interrupt();
  }

  private get dataBits(): number[] {
    return [this.bits.d4, this.bits.d5, this.bits.d6, this.bits.d7];
  }

  private setLatch(byte: number): Lines {
    const { rs, rw, en, backlight, activeLow } = this.bits;
    this.latch = byte;
    this.chip.backlight = bit(byte, backlight) !== activeLow;
    const data = this.dataBits.reduce(
      (lines, position, n) => lines | (Number(bit(byte, position)) << (4 + n)),
      0x0f,
    );
    return { rs: bit(byte, rs), rw: bit(byte, rw), e: bit(byte, en), data };
  }
}
