export type * from "./base/types.js";
