// The build makes the whole modules with the same code that trims them.

export { answerQuestions } from "./cutting/answers.js";
export { cut } from "./cutting/cut.js";
export { isVariable, parseEs5, rewrite, walk } from "../host/edit.js";
export { COLLECTION, COLLECTION_LIMIT, DRIVERS, MODULES } from "./facts/modules.js";
export { Usage } from "./facts/usage.js";
