/** For a character below U+0100. */
export const hexEscape = (character: string): string =>
  `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;

/** Shows control characters as escapes, so that a user's name or text cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (character) => {
    const code = character.codePointAt(0)!;
    return code < 0x100 ? hexEscape(character) : `\\u${code.toString(16).padStart(4, "0")}`;
  });
}
