// Add-ons take the public types from here, and need not know the driver's folders.

export type * from "./base/types.js";
