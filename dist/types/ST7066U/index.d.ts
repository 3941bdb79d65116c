export { connectLink } from "./methods/display.js";
export { connectI2C } from "./connections/backpack.js";
export { HD44780 } from "./connections/custom.js";
export { connect, connect8 } from "./connections/pins.js";
export type { Backpack, Display, Options, Rom, Send, Write } from "./base/types.js";
