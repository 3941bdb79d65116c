import type { I2C } from "../common/hardware.js";
import type { Display, Field, Glass, Options, PrintOptions } from "./types.js";
export type { Display, Field, Glass, Options, PrintOptions };
export declare function connect(i2c: I2C, options?: Options): Display;
