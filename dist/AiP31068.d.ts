export * from "./types/AiP31068/index.js";
