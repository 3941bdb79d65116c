export * from "./types/lcd.js";
