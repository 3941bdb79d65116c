// The build makes the whole modules with the same code that trims them.

export { answerQuestions } from "./answers.js";
export { cut } from "./cut.js";
export { isVariable, parseEs5, rewrite, walk } from "../host/edit.js";
export { COLLECTION, COLLECTION_LIMIT, DRIVERS, MODULES } from "./modules.js";
export { Usage } from "./usage.js";
