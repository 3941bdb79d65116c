// The coloured backlight, which is a second chip on the bus. Each painting writes every register
// that matters, so it also brings back a chip that has lost its power.

import { fail } from "../common/check.js";
import type { I2C } from "../common/hardware.js";

const enum LightAddress {
  /** Grove's version 5. */
  SGM31323 = 0x30,
  /** Waveshare's. */
  OtherPCA9633 = 0x60,
  /** Grove's up to version 4. */
  PCA9633 = 0x62,
}

const enum PCA9633 {
  Mode1 = 0,
  Mode2 = 1,
  /** PWM2. Green and blue are the two registers below it. */
  Red = 4,
  LedOut = 8,
}

const AWAKE = 0;
const OPEN_DRAIN = 0;
/** Each of the three outputs follows its own PWM register. */
const EACH_BY_PWM = 0x2a;
const FULL_DUTY = 255;

const enum SGM31323 {
  Channels = 4,
  /** The current of the first channel. Green and blue are the two registers above it. */
  Red = 6,
  AlwaysOn = 1,
  BitsPerChannel = 2,
  /** Of 0.125 mA each. The code 0 is already one step, so a dark channel is switched off. */
  Steps = 192,
}

/** Returns the option `rgb` as a number, if it names a chip that is known. */
export function lightAddress(rgb: unknown): number {
  const known = [LightAddress.SGM31323, LightAddress.OtherPCA9633, LightAddress.PCA9633];
  return known[known.indexOf(+(rgb as number))] || fail("rgb", known.join(" or "), rgb);
}

/**
 * `color` is red, green and blue, each from 0 to 1, and `on` is 1 or 0.
 * @inline
 */
export function paint(i2c: I2C, address: number, color: number[], on: number): void {
  const write = i2c.writeTo.bind(i2c, address);
  const isSGM31323 = address == LightAddress.SGM31323;
  let channelsOn = 0;
  color.forEach(function (level, channel) {
    const steps = Math.round(level * on * (isSGM31323 ? SGM31323.Steps : FULL_DUTY));
    if (!isSGM31323) write(PCA9633.Red - channel, steps);
    else if (steps) {
      write(SGM31323.Red + channel, steps - 1);
      channelsOn |= SGM31323.AlwaysOn << (SGM31323.BitsPerChannel * channel);
    }
  });
  if (isSGM31323) write(SGM31323.Channels, channelsOn);
  else {
    write(PCA9633.Mode2, OPEN_DRAIN);
    write(PCA9633.LedOut, EACH_BY_PWM);
  }
  // The same register and value wake the SGM31323. A PCA9633 wants no PWM write for 500 us after.
  write(PCA9633.Mode1, AWAKE);
}
