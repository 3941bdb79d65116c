import type { Source } from "../sim/engines/engine.js";

/** The modules that an app in the page can require. */
export interface Library {
  drivers: Record<string, string>;
  /** The module of the glass table, unless that is empty or has a mistake. */
  glass?: string;
}

/** The page has one table, and it answers to `my-glass`, `weather-glass` and their like. */
export const isGlassName = (name: string): boolean => /glass$/i.test(name);

export const NO_GLASS = "the Glass tab has no table that can be read";

/** `stem` is a module's name without a URL's folders and ending. */
export function findInLibrary({ drivers, glass }: Library, stem: string): Source | undefined {
  if (Object.hasOwn(drivers, stem)) return { file: stem, text: drivers[stem], ours: true };
  // Nobody can mend a line of the generated text, so its errors go to the line that requires it.
  if (glass !== undefined && isGlassName(stem)) return { file: stem, text: glass, ours: true };
  return undefined;
}
