// An engine tells neither where an endless loop is nor how much an app holds. So each loop and each
// function of the app's gets a checkpoint, which now and then hands over the variables that it uses.

import type { AnyNode } from "acorn";
import { ancestor } from "acorn-walk";
import { isFunction, isLoop } from "../../host/edit.js";
import { tryParse } from "../../host/syntax.js";

/** The two functions that a checkpoint calls. */
export const [IS_DUE, INSPECT] = ["__isDue", "__inspect"];

export interface Checkpoint {
  line: number;
  isLoop: boolean;
}

type Holder = Extract<AnyNode, { body: AnyNode }>;

const MAY_REPEAT = /\b(for|while|function)\b|=>|\)\s*\{/;

/** Each loop and function, with the names that it mentions outside any function within. */
function findHolders(program: AnyNode): Map<Holder, Set<string>> {
  const holders = new Map<Holder, Set<string>>();
  const note = (name: string | undefined, ancestors: unknown[]): void => {
    for (const node of (ancestors as Holder[]).toReversed()) {
      if (!isLoop(node) && !isFunction(node)) continue;
      if (!holders.has(node)) holders.set(node, new Set());
      if (name) holders.get(node)!.add(name);
      if (isFunction(node)) return;
    }
  };
  ancestor(program, {
    Identifier: ({ name }, _, ancestors) => note(name, ancestors),
    Pattern: (node, _, ancestors) => note("name" in node ? node.name : undefined, ancestors),
    ThisExpression: (_node, _, ancestors) => note("this", ancestors),
    // A loop may mention nothing at all.
    Statement: (node, _, ancestors) => void (isLoop(node as AnyNode) && note(undefined, ancestors)),
  });
  return holders;
}

function insertionsFor(holder: Holder, check: string): [at: number, text: string][] {
  const { body } = holder as { body: AnyNode };
  if (body.type === "BlockStatement") {
    const directive = body.body.findLast((statement) => "directive" in statement);
    return [[directive?.end ?? body.start + 1, `;${check};`]];
  }
  const [before, after] = isLoop(holder) ? [`{${check};`, "}"] : [`(${check},`, ")"];
  return [
    [body.start, before],
    [body.end, after],
  ];
}

/** Every line stays in its place. `register` gives each checkpoint its number. */
export function addCheckpoints(code: string, register: (point: Checkpoint) => number): string {
  const program = MAY_REPEAT.test(code) ? tryParse(code, { locations: true }) : undefined;
  if (!program) return code;
  // Where two end together, the inner one closes first.
  const holders = [...findHolders(program)].sort(([one], [other]) => other.start - one.start);
  const insertions = holders.flatMap(([holder, names]) => {
    const number = register({ line: holder.loc!.start.line, isLoop: isLoop(holder) });
    const readers = [...names].map((name) => `()=>${name}`);
    return insertionsFor(holder, `${IS_DUE}(${number})&&${INSPECT}(${number},[${readers}])`);
  });
  insertions.sort(([one], [other]) => one - other);
  const pieces = insertions.map(([at, text], n) => code.slice(insertions[n - 1]?.[0], at) + text);
  return pieces.join("") + code.slice(insertions.at(-1)?.[0]);
}
