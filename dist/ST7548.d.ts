export * from "./types/ST7548/index.js";
