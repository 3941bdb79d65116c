export { connectI2C } from "./backpack.js";
export { HD44780 } from "./custom.js";
export { connect, connect8 } from "./pins.js";
export type { Backpack, Display, Options, Rom, Write } from "./types.js";
