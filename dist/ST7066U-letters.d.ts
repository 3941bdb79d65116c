export * from "./types/ST7066U-letters/index.js";
