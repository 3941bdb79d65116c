export * from "./types/ST7066U-menu/index.js";
