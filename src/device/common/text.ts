/**
 * Returns `text` with one byte a character: `\`, `~` and all beyond ASCII go through `toByte`.
 * Uploads deliver Latin-1, UTF-8 or a mix, so a byte that starts no UTF-8 sequence is Latin-1.
 */
export function recode(text: string, toByte: (codePoint: number) => number): string {
  // With a second argument, E.toString gives the stored bytes on builds with Unicode strings too.
  return E.toString(text, "").replace(/[\\~\x80-\xff]+/g, function (run) {
    const bytes = E.toUint8Array(run);
    const recoded: number[] = [];
    for (let at = 0; at < bytes.length; at++) {
      const lead = bytes[at];
      let missing = lead > 0xef ? 3 : lead > 0xdf ? 2 : 1;
      let codePoint = lead & (0x3f >> missing);
      let last = at;
      while (missing && lead > 0xc1 && lead < 0xf5 && bytes[last + 1] >> 6 == 2) {
        codePoint = (codePoint << 6) | (bytes[++last] & 0x3f);
        missing--;
      }
      if (!missing) at = last;
      recoded.push(toByte(missing ? lead : codePoint));
    }
    return E.toString(recoded);
  });
}
