// What is typed at a board's console. All text here holds one byte to a character.

import { toByteString } from "../host/byte-strings.js";
import { InputError } from "../host/errors.js";
import { hexEscape } from "../host/printable.js";
import { isLiteral } from "../host/syntax.js";
import { parseScript } from "../host/script.js";

/** The board holds a piece in RAM while it writes it. */
const PIECE_BYTES = 768;
const LONGEST_FILE_NAME = 28;
const ECHO_OFF = "\x10";
const NEWLINE_WITHOUT_RUNNING = "\x1b\n";

/** A console acts on control characters, even in a string, and turns a tab into spaces. */
function withoutControls(text: string): string {
  const strings: { start: number; end: number }[] = [];
  parseScript(text, undefined, {
    onToken: (token) => isLiteral(token) && strings.push(token),
  });
  return text.replace(/[^\n -~\x80-\uffff]/g, (character, at: number) =>
    strings.some(({ start, end }) => start <= at && at < end) ? hexEscape(character) : " ",
  );
}

/** A script's statements, which a board takes one at a time. */
export function statementsOf(script: string): string[] {
  const text = withoutControls(script.replace(/\r\n?/g, "\n"));
  return parseScript(text)
    .body.filter(({ type }) => type !== "EmptyStatement")
    .map(({ start, end }) => toByteString(text.slice(start, end)));
}

/** The keys that enter a statement, however many lines it has, and run it. */
export const asTyped = (statement: string): string =>
  `${ECHO_OFF}${statement.replaceAll("\n", NEWLINE_WITHOUT_RUNNING)}\n`;

const quoted = (bytes: string): string =>
  `"${bytes.replace(/["\\]/g, "\\$&").replace(/[^ -~]/g, hexEscape)}"`;

/** The statements that write a file into Storage. */
export function storageWrites(name: string, content: string): string[] {
  if (toByteString(name).length > LONGEST_FILE_NAME)
    throw new InputError(`${name}: a name in Storage has at most ${LONGEST_FILE_NAME} characters`);
  // Storage takes no empty file.
  const bytes = content || "\n";
  return Array.from({ length: Math.ceil(bytes.length / PIECE_BYTES) }, (_, index) => {
    const offset = index * PIECE_BYTES;
    const piece = quoted(bytes.slice(offset, offset + PIECE_BYTES));
    const size = index === 0 ? `,${bytes.length}` : "";
    return `require("Storage").write(${quoted(toByteString(name))},${piece},${offset}${size});`;
  });
}
