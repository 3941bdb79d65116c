// Many apps do their work at power-up, which an upload to RAM does not bring.

import type { AnyNode } from "acorn";
import { simple } from "acorn-walk";
import { tryParse } from "../host/syntax.js";

function initListenerOf(node: AnyNode): AnyNode | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  const { object } = node.callee;
  const [event, listener] = node.arguments;
  const isInit = event?.type === "Literal" && event.value === "init";
  return isInit && object.type === "Identifier" && object.name === "E" ? listener : undefined;
}

/** Whether the app calls or schedules `onInit`, or one of its listeners for `init`, by itself. */
export function startsItself(code: string): boolean {
  const program = tryParse(code);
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

/** A simulated board that has just run an app. */
interface Startable {
  readonly awaitsBoot: boolean;
  readonly showsNothing: boolean;
  boot(): unknown;
}

/**
 * Starts an app that would show nothing until a power-up, and tells of that first.
 * @param remedy How the user can start any other app's code for power-up.
 */
export function startIfWaiting(
  board: Startable,
  remedy: string,
  tell: (note: string) => void,
): void {
  if (!board.awaitsBoot) return;
  if (!board.showsNothing) return tell(`the app's code for power-up has not run; ${remedy}`);
  tell("the app waits for init, so it was started as a power-up would start it");
  board.boot();
}
