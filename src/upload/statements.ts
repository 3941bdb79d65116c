// What is typed at a board's console. All text here holds one byte to a character.

import { toByteString } from "../host/byte-strings.js";
import { InputError } from "../host/errors.js";
import { hexEscape } from "../host/printable.js";
import { isLiteral } from "../host/syntax.js";
import { parseScript } from "../host/script.js";

/** The function on the board that takes an upload's pieces. It is gone before the last of the app runs. */
export const RECEIVER = "$up";
/** The file in Storage that a board runs at power-up. */
export const BOOT_FILE = ".bootcde";
/** The first would run in place of that file, and the second, which `save()` writes, beside it. */
export const OTHER_APPS = [".bootrst", ".varimg"];
/** The board holds a piece in RAM while it writes it. */
export const PIECE_BYTES = 768;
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

/** A string for the board, in whichever quotes need fewer escapes. */
export function quoted(bytes: string): string {
  const quote = bytes.split('"').length > bytes.split("'").length ? "'" : '"';
  const escaped = bytes.replace(/[^ -~]|["'\\]/g, (byte) => {
    if (byte === quote || byte === "\\") return `\\${byte}`;
    return /["']/.test(byte) ? byte : byte === "\n" ? "\\n" : hexEscape(byte);
  });
  return quote + escaped + quote;
}

export interface StoredFile {
  name: string;
  bytes: string;
}

export function storedFile(name: string, bytes: string): StoredFile {
  if (toByteString(name).length > LONGEST_FILE_NAME)
    throw new InputError(`${name}: a name in Storage has at most ${LONGEST_FILE_NAME} characters`);
  // Storage takes no empty file.
  return { name, bytes: bytes || "\n" };
}

/** Plain statements that write a file into Storage, with no check and no way back. */
export function storageWrites(name: string, content: string): string[] {
  const { bytes } = storedFile(name, content);
  return Array.from({ length: Math.ceil(bytes.length / PIECE_BYTES) }, (_, index) => {
    const offset = index * PIECE_BYTES;
    const piece = quoted(bytes.slice(offset, offset + PIECE_BYTES));
    const size = index === 0 ? `,${bytes.length}` : "";
    return `require("Storage").write(${quoted(toByteString(name))},${piece},${offset}${size});`;
  });
}

/** A run may be this long, however little memory is left. */
const SHORT_RUN = 200;
const MODULE = /^Modules\.addCached\(/;
/** A board puts these off until it is idle, and then starts afresh. */
export const RESTARTING = /^(save|load|reset)\(/;

/**
 * Joins statements into the texts that a board runs in one go, so that no timer fires between them.
 * A module stays alone, since it takes the most memory while it loads.
 */
export function inRuns(statements: string[], longest: number): string[] {
  const runs: string[] = [];
  let isOpen = false;
  for (const statement of statements) {
    const isAlone: boolean = RESTARTING.test(statement) || (!isOpen && MODULE.test(statement));
    const run = runs.at(-1) ?? "";
    // A semicolon of ours has its own line, since an error is traced by the line that it quotes.
    if (isOpen && !isAlone && run.length + statement.length < Math.max(longest, SHORT_RUN))
      runs[runs.length - 1] += (run.endsWith(";") ? "\n" : "\n;\n") + statement;
    else runs.push(statement);
    isOpen = !isAlone;
  }
  return runs;
}
