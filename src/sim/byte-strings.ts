import { isUtf8 } from "node:buffer";

/** Text as the upload tools deliver it: Latin-1 as one byte, all beyond as UTF-8. */
export function toByteString(text: string): string {
  return text.replace(/[^\0-\xff]+/g, (run) => Buffer.from(run).toString("latin1"));
}

/** Reads a board's bytes as a person would: as UTF-8 where they are that, else as Latin-1. */
export function fromByteString(text: string): string {
  return text.replace(
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g,
    (sequence) => {
      const bytes = Buffer.from(sequence, "latin1");
      return isUtf8(bytes) ? bytes.toString() : sequence;
    },
  );
}
