// A trimmed driver is right only for the options that it was trimmed for. Code that trimming has not
// seen, as at the console, may give others, so the functions that connect get a guard that throws.

import type { AnyNode, BlockStatement, Identifier } from "acorn";
import { parseEs5, rewrite } from "../../host/edit.js";
import { MODULES, type Connector } from "../facts/modules.js";
import { UNKNOWN, type Connection, type Usage } from "../facts/usage.js";

/** Every connection of the character driver, an add-on's too, hands its options on to this one. */
const COMMON_CONNECTOR = "connectLink";

/** The questions whose answer depends on an option's value, or on its presence in every call. */
const ASKS_FOR_VALUE = /\b(?:omits|givesOnly|givesOutside|gives(?=\("\w+",))\("(\w+)"/g;

const quoted = JSON.stringify;

/** Code that tells whether `options` are just those of this call of the app's. */
function isSameAs(connection: Connection, options: string, fixed: Set<string>): string {
  const tests = [...connection].map(([name, value]) =>
    fixed.has(name) && value !== UNKNOWN
      ? `${options}[${quoted(name)}]===${typeof value === "string" ? quoted(value) : String(value)}`
      : `${quoted(name)} in ${options}`,
  );
  return [...tests, `!Object.keys(${options})[${connection.size}]`].join("&&");
}

/** The head of a statement that runs if the options are not among those that still work. */
function ifOtherOptions(options: string, usage: Usage, fixed: Set<string>): string {
  const { connections } = usage;
  const names = [...new Set(connections.flatMap((connection) => [...connection.keys()]))];
  if (!names.some((name) => fixed.has(name))) {
    const isOther = names.map((name) => `option!=${quoted(name)}`).join("&&") || "true";
    // Espruino's `for` passes over undefined, but not over null.
    const orNone = usage.mayGive("null options", Boolean) ? "||{}" : "";
    return `for(var option in ${options}${orNone})if(${isOther})`;
  }
  const same = new Set(connections.map((connection) => isSameAs(connection, options, fixed)));
  const mayBeAbsent = connections.some(({ size }) => size === 0);
  return `if(${mayBeAbsent ? `${options}&&` : ""}!(${[...same].join("||")}))`;
}

/** The name by which a module's top level knows this function. */
function nameOf(node: AnyNode, parent?: AnyNode): string | undefined {
  if (node.type === "FunctionDeclaration") return node.id?.name;
  const isValue = node.type === "FunctionExpression" && parent?.type === "VariableDeclarator";
  return isValue ? (parent.id as Identifier).name : undefined;
}

/** @param family The parts of the driver and of its add-ons, which all go by the same usage. */
export function addGuards(driver: string, parts: string, usage: Usage, family: string[]): string {
  if (usage.anyOption) return parts;
  const { connectors = {} } = MODULES[driver];
  const fixed = new Set([...family.join().matchAll(ASKS_FOR_VALUE)].map(([, name]) => name));

  const refusal = `throw Error(${quoted(`${driver}: option trimmed`)});`;

  /** What a trimmed driver would pass over in the place before the options. */
  function strayArgument({ optional }: Connector, before: string): string | undefined {
    if (optional === "callback" && !usage.mayGive("callback", Boolean))
      return `${before}&&${before}.call`;
    // An address that is not a number as written is checked by the driver.
    const takesOnlyAddress =
      !usage.mayGive("options first", Boolean) &&
      !usage.mayGive("address argument", (value) => typeof value !== "number");
    return optional === "address" && takesOnlyAddress ? `${before}&&!+${before}` : undefined;
  }

  return rewrite(parts, parseEs5(parts), (node, textOf, parent) => {
    const name = nameOf(node, parent);
    if (!name || !Object.hasOwn(connectors, name) || !("params" in node)) return;
    const params = node.params.map(textOf);
    const position = connectors[name].options;
    const options = params[position];
    const statements = (node.body as BlockStatement).body.map(textOf);
    // A first statement may settle which argument the options are.
    const start = statements[0].startsWith(`${options}=`) ? 1 : 0;
    if (name === COMMON_CONNECTOR || !Object.hasOwn(connectors, COMMON_CONNECTOR))
      statements.splice(start, 0, ifOtherOptions(options, usage, fixed) + refusal);
    // Options that no app has are shorter than a second refusal.
    const stray = strayArgument(connectors[name], params[position - 1]);
    if (stray) statements.unshift(`if(${stray})${options}=[0]`);
    return `${parts.slice(node.start, node.body.start)}{${statements.join(";")}}`;
  });
}
