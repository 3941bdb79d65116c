import type { I2C } from "../common/hardware.js";
import type { Display, Mode, Options, Status } from "./types.js";
export type { Display, Mode, Options, Status };
/** Returns a `Graphics` that is ready for use. A callback runs once the caller has stored it. */
export declare function connect(i2c: I2C, options?: Options): Display;
export declare function connect(i2c: I2C, callback?: (g: Display) => void, options?: Options): Display;
