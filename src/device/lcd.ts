import { connect as connectAiP16C22 } from "./AiP16C22/index.js";
import { connect, connect8, connectI2C, HD44780 } from "./ST7066U/index.js";
import { connect as connectST7548 } from "./ST7548/index.js";

export const ST7548 = { connect: connectST7548 };
export const AiP16C22 = { connect: connectAiP16C22 };
export const ST7066U = { connect, connect8, connectI2C, HD44780 };
