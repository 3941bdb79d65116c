import { answerQuestions } from "./answers.js";
import { minifyForEspruino } from "../squeezing/minify.js";
import { Usage } from "../facts/usage.js";

/** Most edits of an app change nothing in its drivers, and minifying takes most of the time. */
const recent = new Map<string, string>();
const MOST_KEPT = 64;

/** Builds a driver from its parts, for one app or by default for any. */
export function cut(parts: string, usage = Usage.everything()): string {
  const source = answerQuestions(parts, usage);
  if (!recent.has(source)) {
    if (recent.size >= MOST_KEPT) recent.clear();
    recent.set(source, minifyForEspruino(source));
  }
  return recent.get(source)!;
}
