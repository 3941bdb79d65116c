import type { Globals } from "../link/host.js";
import { busId, isBus } from "../natives/i2c.js";
import { PIN_NAMES } from "../natives/pin-names.js";

/** Several times what the largest glass holds. An argument may lead to all of the app's data. */
const MOST_VALUES = 3000;

let valuesLeft = 0;

/** An argument as plain data. A pin or a bus becomes its name. */
function describe(value: unknown, depth: number): unknown {
  if (typeof value == "function") return { isFunction: true };
  if (typeof value == "string") return E.toString(value, "");
  // JSON would make it null.
  if (value !== value) return "NaN";
  if (typeof value != "object" || !value) return value;
  if (!depth || --valuesLeft < 0) return {};
  if (isBus(value)) return busId(value);
  const list = value as unknown[];
  if (typeof list.length == "number") {
    const items: unknown[] = [];
    for (let n = 0; n < list.length && --valuesLeft >= 0; n++)
      items.push(describe(list[n], depth - 1));
    return items;
  }
  if (typeof value.toString == "function" && PIN_NAMES.indexOf(value.toString()) >= 0)
    return value.toString();
  const copy: Globals = {};
  Object.keys(value).forEach((key) => (copy[key] = describe((value as Globals)[key], depth - 1)));
  return copy;
}

export function describeAll(args: unknown[], depth: number): unknown[] {
  valuesLeft = MOST_VALUES;
  return describe(args, depth) as unknown[];
}

const kindOf = (value: unknown): string => typeof value + (value ? "" : "-");

/** Arguments of the same shape hold the same mistakes. Among options, the texts count too. */
export function shapeOf(value: unknown): string {
  const options = value as Globals;
  if (!value || typeof value != "object" || typeof options.length == "number") return kindOf(value);
  const parts = Object.keys(options).map(
    (key) => key + ":" + (typeof options[key] == "string" ? options[key] : kindOf(options[key])),
  );
  return "{" + parts.join() + "}";
}

export const messageOf = (error: unknown): string =>
  "" + ((error && (error as Error).message) || error);
