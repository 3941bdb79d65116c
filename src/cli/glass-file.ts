import { parseGlass, type Glass } from "../glass/index.js";
import { decodeText } from "../host/decode.js";
import { inFile, readInputFile } from "./files.js";

export interface GlassFileOptions {
  /** The code page of a file that is not Unicode; by default windows-1252. */
  encoding?: string;
  /** Hears of what was guessed. */
  warn?: (message: string) => void;
}

export function readGlassFile(path: string, { encoding, warn }: GlassFileOptions = {}): Glass {
  const { text, guessedEncoding } = decodeText(readInputFile(path), encoding);
  if (guessedEncoding)
    warn?.(
      `${path}: not Unicode, so read as ${guessedEncoding}; --encoding names another code page`,
    );
  return inFile(path, () => parseGlass(text));
}
