import { answerQuestions } from "./answers.js";
import { minifyForEspruino } from "../squeezing/minify.js";
import { Usage } from "../facts/usage.js";

/** Builds a driver from its parts, for one app or by default for any. */
export function cut(parts: string, usage = Usage.everything()): string {
  return minifyForEspruino(answerQuestions(parts, usage));
}
