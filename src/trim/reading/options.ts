// The options that a call gives.

import type { AnyNode, Property } from "acorn";
import { kindOf } from "./kinds.js";
import type { Connector } from "../facts/modules.js";
import { keyName, type Program } from "./program.js";
import { literalText } from "../../host/requires.js";
import { UNKNOWN, type Usage } from "../facts/usage.js";

const isAbsent = (node?: AnyNode): boolean =>
  !node ||
  (node.type === "Identifier" && node.name === "undefined") ||
  (node.type === "Literal" && node.raw === "null");

const valueOf = (node: AnyNode): unknown =>
  node.type === "Literal" && !node.regex ? node.value : (literalText(node) ?? UNKNOWN);

function keyOf(property: Property): string | undefined {
  const name = keyName(property);
  return property.kind === "init" && name !== "__proto__" ? name : undefined;
}

/** The options of a plain literal, with `UNKNOWN` for a value that is not written out. */
export function readOptions(node?: AnyNode): Map<string, unknown> | undefined {
  const options = new Map<string, unknown>();
  if (isAbsent(node)) return options;
  if (node?.type !== "ObjectExpression") return undefined;
  for (const property of node.properties) {
    if (property.type !== "Property" || keyOf(property) === undefined) return undefined;
    options.set(keyOf(property)!, valueOf(property.value));
  }
  return options;
}

/** Adds the options of a call that connects. False if they cannot be known. */
export function addConnection(
  program: Program,
  usage: Usage,
  { options: position, optional }: Connector,
  args: AnyNode[],
): boolean {
  if (args.some(({ type }) => type === "SpreadElement")) return false;
  let given = args[position];
  const before = args[position - 1];
  if (optional && !isAbsent(before)) {
    const kind = kindOf(program, before);
    if (before.type === "ObjectExpression" && isAbsent(given)) {
      usage.give("options first", true);
      given = before;
    } else if (optional === "callback" && (kind === "function" || !isAbsent(given)))
      usage.give("callback", true);
    else if (optional === "address" && (kind === "number" || kind === "text"))
      usage.give("address argument", valueOf(before));
    else return false;
  }
  const options = readOptions(given);
  if (!options) return false;
  if (given?.type === "Literal") usage.give("null options", true);
  options.forEach((value, name) => usage.give(name, value));
  usage.connections.push(options);
  return true;
}
