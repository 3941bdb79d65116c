import iconv from "iconv-lite";
import { detectUnicode, USUAL_CODE_PAGE } from "../../host/encoding.js";
import { InputError } from "../../host/errors.js";

export interface DecodedText {
  text: string;
  /** Set where bytes beyond ASCII had to be read in a code page that nothing in the file names. */
  guessedEncoding?: string;
}

/** Decodes a text file as editors and spreadsheets save it. */
export function decodeText(bytes: Buffer, codePage?: string): DecodedText {
  if (codePage !== undefined && !iconv.encodingExists(codePage))
    throw new InputError(`unknown encoding ${JSON.stringify(codePage)}; try one like windows-1250`);
  const encoding = detectUnicode(bytes) ?? codePage;
  if (encoding) return { text: iconv.decode(bytes, encoding) };
  return { text: iconv.decode(bytes, USUAL_CODE_PAGE), guessedEncoding: USUAL_CODE_PAGE };
}
