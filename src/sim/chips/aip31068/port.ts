import { bit, hex } from "../../bus/bytes.js";
import type { Clock } from "../../bus/clock.js";
import { checkBitrate, type I2CDevice } from "../../bus/i2c.js";
import type { Reporter } from "../../bus/recorder.js";
import type { HD44780Core, Port } from "../hd44780/core.js";

const POWER_UP_MICROSECONDS = 40_000;
/** The bits of a control byte. With Co, another control byte follows the next byte. */
const CO = 7;
const RS = 6;

/** The chip's I2C interface. It has no buffer, so a byte that finds the chip busy is lost. */
export class AiP31068Port implements Port, I2CDevice {
  address = 0x3e;
  /** Function set has the bit, but I2C always carries whole bytes. */
  eightBits = true;

  /** The one in force; none where the next byte is one. */
  private control?: number;
  private poweredAt = 0;
  private busyUntil = 0;
  private busyFor = 0;

  constructor(
    private readonly chip: HD44780Core,
    private readonly clock: Clock,
    private readonly report: Reporter,
  ) {}

  powerUp(): void {
    this.poweredAt = this.clock.now;
    this.busyUntil = this.poweredAt + (this.busyFor = POWER_UP_MICROSECONDS);
  }

  complain(message: string): void {
    this.report.violation(message);
  }

  start(bitrate: number): void {
    checkBitrate(this.report, bitrate, 400_000);
    this.control = undefined;
    const since = this.clock.now - this.poweredAt;
    if (since < POWER_UP_MICROSECONDS)
      this.complain(
        `a transfer ${since.toFixed(0)} µs after power-up, which takes ${POWER_UP_MICROSECONDS} µs`,
      );
  }

  write(byte: number): void {
    const { control } = this;
    if (control === undefined) {
      if (byte & 0x3f) this.complain(`control byte ${hex(byte)}; only Co and RS may be set`);
      this.control = byte;
      return;
    }
    if (bit(control, CO)) this.control = undefined;
    const early = this.busyUntil - this.clock.now;
    if (early > 0)
      return this.complain(
        `a byte ${early.toFixed(1)} µs early; the chip needs ${this.busyFor} µs`,
      );
    this.busyFor = bit(control, RS) ? this.chip.writeData(byte) : this.chip.instruction(byte);
    this.busyUntil = this.clock.now + this.busyFor;
  }

  read(): number {
    this.complain("a read; over I2C the chip can only be written");
    return 0xff;
  }

  stop(): void {}
}
