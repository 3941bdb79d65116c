export { connectLink } from "./display.js";
export { connectI2C } from "./connect-backpack.js";
export { HD44780 } from "./connect-custom.js";
export { connect, connect8 } from "./connect-pins.js";
export type { Backpack, Display, Options, Rom, Send, Write } from "./types.js";
