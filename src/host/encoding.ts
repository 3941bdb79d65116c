/** What a text that is not Unicode is taken to be in. */
export const USUAL_CODE_PAGE = "windows-1252";

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** UTF-16 without a byte-order mark shows by the zero halves of its ASCII characters. */
export function detectUnicode(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) return "utf-32";
  if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) return "utf-16";
  if (startsWith(0xef, 0xbb, 0xbf)) return "utf-8";
  const zeros = [0, 0];
  bytes.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) > bytes.length / 8) return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
  return isUtf8(bytes) ? "utf-8" : undefined;
}
