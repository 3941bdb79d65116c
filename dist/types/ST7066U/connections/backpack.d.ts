import type { I2C } from "../../common/hardware.js";
import type { Display, Options } from "../base/types.js";
/** Connects a PCF8574 backpack, by default at address 0x27. */
export declare function connectI2C(i2c: I2C, options?: Options): Display;
export declare function connectI2C(i2c: I2C, address?: number | string, options?: Options): Display;
