import type { AnyNode } from "acorn";
import { simple } from "acorn-walk";
import { parseScript } from "../../host/syntax.js";

function initListenerOf(node: AnyNode): AnyNode | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  const { object } = node.callee;
  const [event, listener] = node.arguments;
  const isInit = event?.type === "Literal" && event.value === "init";
  return isInit && object.type === "Identifier" && object.name === "E" ? listener : undefined;
}

/** Whether the app calls or schedules `onInit`, or one of its listeners for `init`, by itself. */
export function startsItself(code: string): boolean {
  const program = parseScript(code);
  if (!program) return false;
  const listeners = new Set<AnyNode>();
  const starters = new Set(["onInit"]);
  simple(program, {
    CallExpression(node) {
      const listener = initListenerOf(node);
      if (listener?.type !== "Identifier") return;
      listeners.add(listener);
      starters.add(listener.name);
    },
  });
  let found = false;
  simple(program, {
    Identifier: (node) => void (found ||= starters.has(node.name) && !listeners.has(node)),
    Literal: ({ value }) => void (found ||= typeof value === "string" && /^onInit\(/.test(value)),
  });
  return found;
}
