import { toGlass } from "./elements.js";
import type { Glass } from "./glass.js";
import { readEntries } from "./table.js";

export type { Glass } from "./glass.js";
export { toModule as glassModule } from "./module.js";

/** Reads the text of a glass maker's pin table. */
export function parseGlass(table: string): Glass {
  return toGlass(readEntries(table));
}
