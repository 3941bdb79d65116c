const POLYNOMIAL = 0xedb88320;

/** What a board's `E.CRC32` gives for these bytes. A string holds one byte to a character. */
export function crc32(bytes: string | ArrayLike<number>): number {
  let crc = ~0;
  for (let at = 0; at < bytes.length; at++) {
    crc ^= typeof bytes === "string" ? bytes.charCodeAt(at) : bytes[at];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
  }
  return ~crc >>> 0;
}
