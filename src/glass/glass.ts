// What a glass is, for the simulator, which can do without the reader of tables.

export * from "./common/glass.js";
