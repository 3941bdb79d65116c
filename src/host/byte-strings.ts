const toUtf8 = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd")).replace(
    /%(..)/g,
    (_, code: string) => String.fromCharCode(parseInt(code, 16)),
  );

function fromUtf8(sequence: string): string {
  try {
    return decodeURIComponent(
      sequence.replace(/./g, (byte) => `%${byte.charCodeAt(0).toString(16)}`),
    );
  } catch {
    return sequence;
  }
}

/** Text as the upload tools deliver it: Latin-1 as one byte, all beyond as UTF-8. */
export function toByteString(text: string): string {
  return text.replace(/[^\0-\xff]+/g, toUtf8);
}

/** Reads a board's bytes as a person would: as UTF-8 where they are that, else as Latin-1. */
export function fromByteString(text: string): string {
  return text.replace(
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g,
    fromUtf8,
  );
}
