import type { Source } from "../host/source.js";
import { moduleStem } from "../sim/app/module-stem.js";

export const APP_FILE = "app.js";
/** It runs before the app in the simulator, and goes to no board. */
export const SETUP_FILE = "setup.js";
/** Where Espruino keeps its own modules. The page may fetch from nowhere else. */
export const MODULE_SITE = "https://www.espruino.com/modules";

/** The modules that an app in the page can require. */
export interface Library {
  drivers: Record<string, string>;
  /** The user's tabs beside the app's. */
  files: Source[];
  /** The module of the glass table, unless that is empty or has a mistake. */
  glass?: string;
}

/** The page has one table, and it answers to `my-glass`, `weather-glass` and their like. */
export const isGlassName = (name: string): boolean => /glass$/i.test(name);

/** As with the command, the user's files come before ours, and a URL stands for its file's name. */
export function findInLibrary(
  { drivers, files, glass }: Library,
  name: string,
): (Source & { ours: boolean }) | undefined {
  const stem = moduleStem(name);
  const own = files.find(({ file }) => file !== SETUP_FILE && moduleStem(file) === stem);
  if (own) return { ...own, ours: false };
  if (Object.hasOwn(drivers, stem)) return { file: stem, text: drivers[stem], ours: true };
  // Nobody can mend a line of the generated text, so its errors go to the line that requires it.
  if (glass !== undefined && isGlassName(stem)) return { file: stem, text: glass, ours: true };
  return undefined;
}
