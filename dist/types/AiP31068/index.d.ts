import type { I2C } from "../common/hardware.js";
import type { Display as DriverDisplay, Options as DriverOptions } from "../ST7066U/types.js";
export interface Options extends Omit<DriverOptions, "rw" | "backpack"> {
    /** The address of the coloured backlight's chip: 0x62 or 0x60 for a PCA9633, 0x30 for an SGM31323. */
    rgb?: number | string;
}
export interface Display extends DriverDisplay {
    /** Sets the backlight's colour, each part from 0 to 1. Needs the option `rgb`. */
    setColor(r: number, g: number, b: number): void;
}
/** Connects a Grove, Waveshare or DFRobot display, by default at address 0x3E. */
export declare function connect(i2c: I2C, options?: Options): Display;
