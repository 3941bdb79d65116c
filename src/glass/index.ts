import { inFile, readInputFile } from "../sim/files.js";
import { decodeText } from "./decode.js";
import { toGlass } from "./elements.js";
import type { Glass } from "./glass.js";
import { readEntries } from "./table.js";

export type { Glass } from "./glass.js";
export { toModule as glassModule } from "./module.js";

export interface GlassFileOptions {
  /** The code page of a file that is not Unicode; by default windows-1252. */
  encoding?: string;
  /** Hears of what was guessed. */
  warn?: (message: string) => void;
}

/** Reads the text of a glass maker's pin table. */
export function parseGlass(table: string): Glass {
  return toGlass(readEntries(table));
}

export function readGlassFile(path: string, { encoding, warn }: GlassFileOptions = {}): Glass {
  const { text, guessedEncoding } = decodeText(readInputFile(path), encoding);
  if (guessedEncoding)
    warn?.(
      `${path}: not Unicode, so read as ${guessedEncoding}; --encoding names another code page`,
    );
  return inFile(path, () => parseGlass(text));
}
