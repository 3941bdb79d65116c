// The types of the module `lcd`. The build makes its code, in which each driver loads on first use.

export * as AiP16C22 from "./AiP16C22/index.js";
export * as ST7066U from "./ST7066U/index.js";
export * as ST7548 from "./ST7548/index.js";
