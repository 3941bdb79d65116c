// The chips of the coloured backlights, wired as on Grove's and Waveshare's displays.

import { bit, hex } from "../../bus/bytes.js";
import { checkBitrate, type I2CDevice } from "../../bus/i2c.js";
import type { Reporter } from "../../bus/recorder.js";

type Levels = [red: number, green: number, blue: number];

/** The first byte of a write picks a register, and those after it are values. */
export abstract class Light implements I2CDevice {
  registers: number[] = [];
  protected pointer = 0;
  private pointerIsNext = true;

  protected abstract readonly chip: string;
  protected abstract readonly fastest: number;
  protected abstract readonly atPowerUp: number[];

  constructor(
    readonly address: number,
    private readonly report: Reporter,
    private readonly show: (levels: Levels) => void,
  ) {}

  powerUp(): void {
    this.registers = [...this.atPowerUp];
    this.stop();
  }

  start(bitrate: number): void {
    checkBitrate(this.report, bitrate, this.fastest);
    this.pointerIsNext = true;
  }

  write(byte: number): void {
    if (this.pointerIsNext) {
      this.pointerIsNext = false;
      this.select(byte);
    } else if (this.pointer in this.registers) {
      this.report.trace(`${this.chip} register ${hex(this.pointer)} = ${hex(byte)}`);
      this.store(byte);
      this.advance();
    } else this.report.violation(`the ${this.chip} has no register ${hex(this.pointer)}`);
  }

  read(): number {
    const value = this.registers[this.pointer] ?? 0xff;
    this.advance();
    return value;
  }

  stop(): void {
    this.show(this.levels());
  }

  protected select(byte: number): void {
    this.pointer = byte;
  }

  protected store(byte: number): void {
    this.registers[this.pointer] = byte;
  }

  protected advance(): void {}

  /** The two bits that an output has in a register. */
  protected modeOf(output: number, register: number): number {
    return (this.registers[register] >> (2 * output)) & 0b11;
  }

  /** A light that blinks is shown in its bright phase. */
  protected abstract levels(): Levels;
}

const [MODE1, MODE2, PWM0, PWM3, GRPPWM, GRPFREQ, LEDOUT, ALLCALLADR] = [0, 1, 2, 5, 6, 7, 8, 12];
const [SLEEP, INVRT, DMBLNK] = [4, 4, 5];
/** By the top three bits of the control byte, the registers that the pointer goes round. */
const ROUNDS: Record<number, [first: number, last: number]> = {
  0b100: [MODE1, ALLCALLADR],
  0b101: [PWM0, PWM3],
  0b110: [GRPPWM, GRPFREQ],
  0b111: [PWM0, GRPFREQ],
};

class PCA9633 extends Light {
  protected readonly chip = "PCA9633";
  protected readonly fastest = 1_000_000;
  protected readonly atPowerUp = [0x11, 0x05, 0, 0, 0, 0, 0xff, 0, 0, 0xe2, 0xe4, 0xe8, 0xe0];
  private round?: [first: number, last: number];

  protected override select(byte: number): void {
    this.round = ROUNDS[byte >> 5];
    this.pointer = byte & 0x1f;
  }

  protected override advance(): void {
    if (!this.round) return;
    const [first, last] = this.round;
    this.pointer = this.pointer === last ? first : this.pointer + 1;
  }

  protected levels(): Levels {
    const { registers } = this;
    const group = bit(registers[MODE2], DMBLNK) ? 1 : registers[GRPPWM] / 0xff;
    // Red is on LED2, and blue on LED0.
    return [2, 1, 0].map((output) => {
      // Asleep, the chip has no oscillator to dim by.
      const own = bit(registers[MODE1], SLEEP) ? 0 : registers[PWM0 + output] / 0xff;
      const level = [0, 1, own, own * group][this.modeOf(output, LEDOUT)];
      return bit(registers[MODE2], INVRT) ? 1 - level : level;
    }) as Levels;
  }
}

const [CONTROL, CHANNELS, FIRST_CURRENT] = [0, 4, 6];
const [RESET_BITS, RESET_REGISTERS, RESET_CHIP] = [0b111, 0b101, 0b111];
const CURRENT_STEPS = 192;

class SGM31323 extends Light {
  protected readonly chip = "SGM31323";
  protected readonly fastest = 400_000;
  protected readonly atPowerUp = [0, 0, 1, 1, 0, 0, 0x4f, 0x4f, 0x4f];

  protected override store(byte: number): void {
    if (this.pointer === CONTROL && [RESET_REGISTERS, RESET_CHIP].includes(byte & RESET_BITS))
      this.powerUp();
    else super.store(byte);
  }

  protected levels(): Levels {
    return [0, 1, 2].map((channel) => {
      const steps = Math.min(this.registers[FIRST_CURRENT + channel] + 1, CURRENT_STEPS);
      return this.modeOf(channel, CHANNELS) === 0 ? 0 : steps / CURRENT_STEPS;
    }) as Levels;
  }
}

/** By their addresses. */
export const LIGHTS: Record<number, new (...args: ConstructorParameters<typeof Light>) => Light> = {
  0x30: SGM31323,
  0x60: PCA9633,
  0x62: PCA9633,
};
