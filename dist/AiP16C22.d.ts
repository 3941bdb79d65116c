export * from "./types/AiP16C22/index.js";
