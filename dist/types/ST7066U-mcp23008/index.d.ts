import type { I2C } from "../common/hardware.js";
import type { Display, Options as DriverOptions } from "../ST7066U/types.js";
export type { Display };
export type Options = Omit<DriverOptions, "rw" | "backpack">;
/** Connects Adafruit's I2C backpack, by default at address 0x20. */
export declare function connect(i2c: I2C, options?: Options): Display;
