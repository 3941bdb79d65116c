// A board knows a module by a bare name, whatever path TypeScript needs to find its types.

import { FIRMWARE_MODULES } from "../../memory/boards.js";
import { COLLECTION, MODULES } from "../../trim/facts/modules.js";

const OUR_PACKAGE = /^espruino-lcd(?:\/(?:dist\/)?(.+?)(?:\.min)?(?:\.js)?)?$/;

/** It declares types, and holds no code. */
export const TYPES_ONLY = "espruino-lcd/modules";

export const isRelative = (specifier: string): boolean => specifier.startsWith(".");

/** Whether the path leads into a folder in which `require` looks. */
export const isSearched = (specifier: string): boolean =>
  /^(\.\/)*(\.\.\/)?(modules\/)?[^/]+$/.test(specifier);

export const withoutEnding = (path: string): string => path.replace(/(\.min)?\.[cm]?[jt]s$/, "");

export const stemOf = (path: string): string => withoutEnding(path).replace(/^.*[/\\]/, "");

export function boardName(specifier: string): string {
  const ours = OUR_PACKAGE.exec(specifier);
  if (ours) return ours[1] ?? COLLECTION;
  return isRelative(specifier) ? stemOf(specifier) : specifier;
}

/** What these modules export never changes, and they have no default export. */
export const isConstant = (name: string): boolean =>
  name === COLLECTION || Object.hasOwn(MODULES, name) || FIRMWARE_MODULES.includes(name);
