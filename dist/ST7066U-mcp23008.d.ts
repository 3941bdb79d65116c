export * from "./types/ST7066U-mcp23008/index.js";
