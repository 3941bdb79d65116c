export * from "./types/ST7066U-widgets/index.js";
