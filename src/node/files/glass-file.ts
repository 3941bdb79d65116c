import {
  checkIsText,
  readGlassTable,
  type Glass,
  type GlassTableReading,
} from "../../glass/index.js";
import { decodeText } from "./decode.js";
import { inFile, readInputFile } from "./read.js";

export interface GlassFileOptions {
  /** The code page of a file that is not Unicode; by default windows-1252. */
  encoding?: string;
  /** Hears of what was guessed. */
  warn?: (message: string) => void;
}

/** The warnings are those of the table; `warn` hears at once of a guessed code page. */
export function readGlassTableFile(
  path: string,
  { encoding, warn }: GlassFileOptions,
): GlassTableReading {
  const bytes = readInputFile(path);
  inFile(path, () => checkIsText(bytes.toString("latin1", 0, 8)));
  const { text, guessedEncoding } = decodeText(bytes, encoding);
  if (guessedEncoding)
    warn?.(
      `${path}: not Unicode, so read as ${guessedEncoding}; --encoding names another code page`,
    );
  return inFile(path, () => readGlassTable(text));
}

export function readGlassFile(path: string, options: GlassFileOptions = {}): Glass {
  const { glass, warnings } = readGlassTableFile(path, options);
  for (const warning of warnings) options.warn?.(`${path}: ${warning}`);
  return glass;
}
