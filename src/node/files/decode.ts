import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { InputError } from "../../host/errors.js";

export interface DecodedText {
  text: string;
  /** Set where bytes beyond ASCII had to be read in a code page that nothing in the file names. */
  guessedEncoding?: string;
}

const USUAL_CODE_PAGE = "windows-1252";

/** UTF-16 without a byte-order mark shows by the zero halves of its ASCII characters. */
function detectUnicode(bytes: Buffer): string | undefined {
  const mark = bytes.subarray(0, 4).toString("hex");
  if (mark === "fffe0000" || mark === "0000feff") return "utf-32";
  if (mark.startsWith("fffe") || mark.startsWith("feff")) return "utf-16";
  if (mark.startsWith("efbbbf")) return "utf-8";
  const zeros = [0, 0];
  bytes.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) > bytes.length / 8) return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
  return undefined;
}

/** Decodes a text file as editors and spreadsheets save it. */
export function decodeText(bytes: Buffer, codePage?: string): DecodedText {
  if (codePage !== undefined && !iconv.encodingExists(codePage))
    throw new InputError(`unknown encoding ${JSON.stringify(codePage)}; try one like windows-1250`);
  const encoding = detectUnicode(bytes) ?? (isUtf8(bytes) ? "utf-8" : codePage);
  if (encoding) return { text: iconv.decode(bytes, encoding) };
  return { text: iconv.decode(bytes, USUAL_CODE_PAGE), guessedEncoding: USUAL_CODE_PAGE };
}
