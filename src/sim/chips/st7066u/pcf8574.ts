import { checkBitrate, type I2CDevice } from "../../bus/i2c.js";
import type { Reporter } from "../../bus/recorder.js";
import { ExpanderWires, type BackpackBits } from "./expander.js";
import type { ST7066UModel } from "./model.js";

const AT_POWER_UP = 0xff;

/** The common backpack, between the I2C bus and the chip. */
export class PCF8574 implements I2CDevice {
  private readonly wires: ExpanderWires;

  constructor(
    private readonly chip: ST7066UModel,
    readonly address: number,
    bits: BackpackBits,
    private readonly report: Reporter,
    public latch = AT_POWER_UP,
  ) {
    this.wires = new ExpanderWires(chip, bits);
    this.wires.assume(latch);
    chip.onPowerUp = () => this.wires.assume((this.latch = AT_POWER_UP));
  }

  start(bitrate: number): void {
    // The PCF8574 is rated for 100 kHz, but commonly run at 400.
    checkBitrate(this.report, bitrate, 400_000);
  }

  write(byte: number): void {
    this.wires.drive((this.latch = byte));
  }

  /** A pin that is written high is a weak pull-up, which the chip can pull down. */
  read(): number {
    return this.wires.sense(this.latch);
  }

  stop(cutShort: boolean): void {
    if (cutShort) this.chip.port.interrupt();
  }
}
