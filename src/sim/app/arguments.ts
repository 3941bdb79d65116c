import type { Call, Signature } from "../chips/common/driver.js";
import { wrongKinds } from "./kinds.js";

type Options = Record<string, unknown>;

const isFunction = (value: unknown): boolean => (value as Options | null)?.isFunction === true;

const isOptions = (value: unknown): value is Options =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !isFunction(value);

const EXPECTED = new Map([
  ["options", { test: isOptions, what: "an object of options" }],
  ["callback", { test: isFunction, what: "a function or an object of options" }],
]);

/** Levenshtein's distance, as a part of the longer word. */
function difference(first: string, second: string): number {
  let row = Array.from({ length: second.length + 1 }, (_, n) => n);
  for (const letter of first) {
    const next = [row[0] + 1];
    for (let n = 0; n < second.length; n++)
      next.push(Math.min(next[n] + 1, row[n + 1] + 1, row[n] + Number(letter !== second[n])));
    row = next;
  }
  return row[second.length] / Math.max(first.length, second.length);
}

function suggest(unknown: string, known: string[]): string {
  const distance = (name: string): number => difference(unknown.toLowerCase(), name.toLowerCase());
  const nearest = known.reduce((best, name) => (distance(name) < distance(best) ? name : best));
  return distance(nearest) < 0.6
    ? `did you mean "${nearest}"?`
    : `the nearest is "${nearest}", of ${known.join(", ")}`;
}

function unknownOptions(options: Options, all: string[], prefix = ""): string[] {
  const known = all.filter((name) => name.startsWith(prefix) && !name.includes(".", prefix.length));
  if (known.length === 0) return [];
  return Object.entries(options).flatMap(([key, value]) => {
    const name = prefix + key;
    if (!known.includes(name))
      return [`ignores the unknown option ${JSON.stringify(name)}; ${suggest(name, known)}`];
    return isOptions(value) ? unknownOptions(value, all, `${name}.`) : [];
  });
}

/** `forEach` and `map` add an index and the array, which nobody means to pass. */
const comesFromLoop = (args: unknown[]): boolean =>
  args.length === 3 && typeof args[1] === "number" && Array.isArray(args[2]);

export interface Reading {
  call: Call;
  /** What the driver ignores. Each is a sentence that lacks only its subject. */
  mistakes: string[];
  /** Likewise, the values that it misreads, unless it refuses them. */
  doubts: string[];
}

/** Names the arguments of a call. */
export function readCall(signature: Signature, args: unknown[]): Reading {
  const call: Call = { options: {} };
  const mistakes: string[] = [];
  let position = 0;
  for (const parameter of signature.parameters) {
    if (parameter.endsWith("?") && isOptions(args[position])) continue;
    const name = parameter.replace("?", "");
    const value = args[position++] ?? undefined;
    if (value === undefined) continue;
    const expected = EXPECTED.get(name);
    if (!expected || expected.test(value)) call[name] = value;
    else mistakes.push(`ignores argument ${position}, which must be ${expected.what}`);
  }
  const extra = args.findIndex(
    (value, n) => n >= position && value !== undefined && value !== null,
  );
  if (extra >= 0) {
    const which =
      extra + 1 < args.length
        ? `arguments ${extra + 1} to ${args.length}`
        : `argument ${extra + 1}`;
    mistakes.push(`ignores ${which}; it takes (${signature.parameters.join(", ")})`);
  }
  mistakes.push(...unknownOptions(call.options, signature.options ?? []));
  if (signature.parameters.length < 3 && comesFromLoop(args))
    return { call, mistakes: [], doubts: [] };
  const known = Object.entries(call.options).filter(([name]) => signature.options?.includes(name));
  return {
    call,
    mistakes,
    doubts: [...wrongKinds(call), ...wrongKinds(Object.fromEntries(known))],
  };
}
