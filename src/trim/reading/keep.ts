// `--keep`: what is called only from the console, or over Bluetooth.

import { InputError } from "../../host/errors.js";
import { addUnseenMethod } from "./methods.js";
import { COLLECTION, DRIVERS, MODULES } from "../facts/modules.js";
import type { Survey } from "./survey.js";

const methodsOf = (module: string, parts: string): string[] => [
  ...[...parts.matchAll(/\bcalls\("(\w+)"\)/g)].map(([, name]) => name),
  ...(MODULES[module].always ?? []),
  ...Object.keys(MODULES[module].connectors ?? {}),
];

/** A method, a function that connects, or a whole module. */
export function keep(survey: Survey, name: string, parts: Record<string, string>): void {
  const inUse = DRIVERS.filter((driver) => survey.modules.has(driver));
  const isRequired = Object.hasOwn(MODULES, name) && survey.modules.has(name);
  if (isRequired || (DRIVERS.includes(name) && survey.modules.has(COLLECTION))) {
    survey.need(name);
    return survey.usageOf(name).keepEverything();
  }
  const modules = Object.keys(MODULES).filter((module) => survey.modules.has(module));
  const known = [...new Set(modules.flatMap((module) => methodsOf(module, parts[module])))];
  if (!known.includes(name))
    throw new InputError(
      `--keep ${name}: no driver of this app has that. Only ours are trimmed, and they have ` +
        ([...modules, ...known.sort()].join(", ") || "no part in this app"),
    );
  for (const driver of inUse) {
    addUnseenMethod(survey.usageOf(driver), MODULES[driver], name);
    if (Object.hasOwn(MODULES[driver].connectors ?? {}, name))
      survey.usageOf(driver).anyOption = true;
  }
}
