// What is typed at a board's console. All text here holds one byte to a character.

import { InputError } from "../../host/errors.js";
import { parseScript } from "../../trim/script.js";

/** The board holds a piece in RAM while it writes it. */
const PIECE_BYTES = 768;
const LONGEST_FILE_NAME = 28;
const ECHO_OFF = "\x10";
const NEWLINE_WITHOUT_RUNNING = "\x1b\n";

const hexEscape = (character: string): string =>
  `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;

/** Latin-1 goes as one byte and all beyond as UTF-8, as from the Web IDE. */
export function asBytes(text: string): string {
  return text.replace(/[^\0-\xff]+/g, (run) => Buffer.from(run).toString("latin1"));
}

/** A console acts on control characters, even in a string, and turns a tab into spaces. */
function withoutControls(text: string): string {
  const strings: { start: number; end: number }[] = [];
  parseScript(text, undefined, {
    onToken: (token) => /^(string|template|regexp)$/.test(token.type.label) && strings.push(token),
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
    .map(({ start, end }) => asBytes(text.slice(start, end)));
}

/** The keys that enter a statement, however many lines it has, and run it. */
export const asTyped = (statement: string): string =>
  `${ECHO_OFF}${statement.replaceAll("\n", NEWLINE_WITHOUT_RUNNING)}\n`;

const quoted = (bytes: string): string =>
  `"${bytes.replace(/["\\]/g, "\\$&").replace(/[^ -~]/g, hexEscape)}"`;

/** The statements that write a file into Storage. */
export function storageWrites(name: string, content: string): string[] {
  if (asBytes(name).length > LONGEST_FILE_NAME)
    throw new InputError(`${name}: a name in Storage has at most ${LONGEST_FILE_NAME} characters`);
  // Storage takes no empty file.
  const bytes = content || "\n";
  return Array.from({ length: Math.ceil(bytes.length / PIECE_BYTES) }, (_, index) => {
    const offset = index * PIECE_BYTES;
    const piece = quoted(bytes.slice(offset, offset + PIECE_BYTES));
    const size = index === 0 ? `,${bytes.length}` : "";
    return `require("Storage").write(${quoted(asBytes(name))},${piece},${offset}${size});`;
  });
}
