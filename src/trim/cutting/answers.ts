// A driver asks what the app does, with `calls` and `gives`. This writes the answers in.

import type { AnyNode } from "acorn";
import { parseEs5, rewrite } from "../../host/edit.js";
import type { Usage } from "../facts/usage.js";

/** Unlike `false`, this "no" occurs nowhere else, so a property that it empties can be found. */
const NO = "null";

function exportedName(node: AnyNode): string | undefined {
  if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") return;
  const { object, property } = node.left;
  const isExport = object.type === "Identifier" && object.name === "exports";
  return isExport && property.type === "Identifier" ? property.name : undefined;
}

export function answerQuestions(code: string, usage: Usage): string {
  const isExport = (name: string): boolean => RegExp(`\\bexports\\.${name} ?=`).test(code);
  const calls = (name: string): boolean =>
    usage.names.has(name) || (isExport(name) ? usage.anyConnection : usage.anyMethod);
  const questions = new Map<string, (name: string, ...values: unknown[]) => boolean>([
    ["calls", calls],
    ["gives", (name, wanted) => usage.mayGive(name, (value) => !wanted || value === wanted)],
    ["givesOnly", (name, only) => !usage.mayGive(name, (value) => value !== only)],
    ["omits", (name) => usage.mayOmit(name)],
    [
      "givesOutside",
      (name, min, max) =>
        usage.mayGive(
          name,
          (value) =>
            !Number.isInteger(value) || Number(value) < Number(min) || Number(value) > Number(max),
        ),
    ],
  ]);

  return rewrite(code, parseEs5(code), (node) => {
    const exported = exportedName(node);
    if (exported && !calls(exported)) return NO;
    if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return;
    const question = questions.get(node.callee.name);
    const [name, ...values] = node.arguments.map((given) => "value" in given && given.value);
    return question && (question(name as string, ...values) ? "true" : NO);
  });
}
