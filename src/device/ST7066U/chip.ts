// Add-ons take the chip's names from here, and need not know the driver's folders.

export * from "./base/chip.js";
