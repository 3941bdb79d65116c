// The values that a driver takes without a word, and reads otherwise than they were meant. A name
// means the same in every driver, as a parameter and as an option.

import { PIN_NAMES } from "../guest/natives/pin-names.js";

/** Says what becomes of a wrong value, and what to give instead. */
type Check = (value: unknown) => string | undefined;

export const NO_PIN = "for a pin; give one such as D2, or leave it out";
const TRUTH = "give true or false, without quotes";

const flag: Check = (value) =>
  typeof value === "object" || (typeof value === "string" && value && value !== "NaN")
    ? `for true; ${TRUTH}`
    : undefined;

/** Only `false` itself turns it off. */
const onByDefault: Check = (value) =>
  value === 0 || value === "" ? `for true; ${TRUTH}` : flag(value);

/** On a board any number is a pin, but these two are more often meant as off and on. */
const pin: Check = (value) => {
  if (value === 0 || value === 1) return `for the pin D${value}; write D${value}, or leave it out`;
  const isPin = ["number", "object"].includes(typeof value) || PIN_NAMES.includes(value as string);
  return isPin ? undefined : NO_PIN;
};

const address: Check = (value) =>
  !value || value === "NaN"
    ? "for no address, and uses the usual one; give one such as 0x27"
    : undefined;

const CHECKS = new Map<string, Check>(
  Object.entries({
    "all backpack.activeLow block colon isCommand leftToRight mirrorY msb on shift split zeros":
      flag,
    "mirrorX wrap": onByDefault,
    "backlight rst rw": pin,
    address,
    backpack: (value) => (value ? undefined : "for the common backpack; leave it out"),
    glass: (value) =>
      typeof value === "object" && !Array.isArray(value)
        ? undefined
        : 'for no glass; give its module, as in require("my-glass")',
  } satisfies Record<string, Check>).flatMap(([names, check]) =>
    names.split(" ").map((name) => [name, check] as const),
  ),
);

function describe(value: unknown): string {
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "an object or function";
  return typeof value === "string" && value !== "NaN" ? JSON.stringify(value) : String(value);
}

/** Each is a sentence that lacks only its subject. */
export function wrongKinds(values: object, prefix = ""): string[] {
  return Object.entries(values).flatMap(([key, value]) => {
    if (value === undefined || value === null) return [];
    const name = prefix + key;
    const outcome = CHECKS.get(name)?.(value);
    if (outcome) return [`takes ${name}: ${describe(value)} ${outcome}`];
    return name === "backpack" && typeof value === "object" ? wrongKinds(value, `${name}.`) : [];
  });
}
