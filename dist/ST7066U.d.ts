export * from "./types/ST7066U/index.js";
