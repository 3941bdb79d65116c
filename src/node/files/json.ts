import { printParseErrorCode, visit, type ParseErrorCode } from "jsonc-parser";
import { InputError } from "../../host/errors.js";
import { printable } from "../../host/printable.js";
import { decodeText } from "./decode.js";
import { readInputFile } from "./read.js";

/** The parser recurses, and no wiring or job comes near this. */
const DEEPEST = 100;
const BACKSLASH = "a backslash must be doubled, or in a path be written as /";

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidNumberFormat: "the number is malformed",
  UnexpectedEndOfNumber: "the number is malformed",
  InvalidCommentToken: "JSON has no comments",
  UnexpectedEndOfComment: "JSON has no comments",
  UnexpectedEndOfString: "the text has no closing quote",
  InvalidUnicode: BACKSLASH,
  InvalidEscapeCharacter: BACKSLASH,
  InvalidCharacter: "the text holds a tab or another control character",
};

const EXPECTED: typeof CAUSES = {
  PropertyNameExpected: "a name in double quotes",
  ValueExpected: "a value",
  ColonExpected: "a colon",
  CommaExpected: "a comma",
  CloseBraceExpected: "}",
  CloseBracketExpected: "]",
  EndOfFileExpected: "the end of the file",
};

interface Mistake {
  cause: string;
  /** Of what is to be mended, which may lie before the token at which the parser stopped. */
  offset: number;
}

function explain(text: string, code: ParseErrorCode, offset: number, length: number): Mistake {
  const name = printParseErrorCode(code);
  const token = text.slice(offset, offset + Math.min(length, 40));
  const before = text.slice(0, offset).trimEnd();
  const here = (cause: string): Mistake => ({ cause, offset });
  const earlier = (cause: string): Mistake => ({ cause, offset: before.length });

  if (CAUSES[name]) return here(CAUSES[name]);
  if (token === "")
    return earlier(before ? `the file ends where ${EXPECTED[name]} is due` : "the file is empty");
  if (/^[\]}]$/.test(token) && before.endsWith(","))
    return earlier(`remove the comma before ${token}`);
  if (EXPECTED[name]) return here(`expected ${EXPECTED[name]} before ${token}`);
  if (/^['‘’“”„]/.test(token)) return here(`${token} needs straight double quotes`);
  if (/^\s/.test(token)) return here("a special space, as from a web page; type a plain one");
  if (/^(true|false|null)$/i.test(token)) return here(`write ${token.toLowerCase()}`);
  if (token.startsWith("#")) return here(CAUSES.InvalidCommentToken!);
  // The parser takes the start of `0x3F` or `3.3V` for a number.
  const word = /[\d.]*$/.exec(text.slice(Math.max(offset - 20, 0), offset))![0] + token;
  return here(
    /^[\p{L}\d]/u.test(word) ? `${word} needs double quotes around it` : `unexpected ${word}`,
  );
}

/** Throws at the first mistake, since `JSON.parse` tells the place of only some. */
function check(text: string, path: string, warn?: (message: string) => void): void {
  const placeOf = (offset: number): string =>
    `${path}:${text.slice(0, offset).split(/\r\n?|\n/).length}`;
  const open: Set<string>[] = [];
  const begin = (offset: number): void => {
    if (open.push(new Set()) > DEEPEST)
      throw new InputError(`${placeOf(offset)}: over ${DEEPEST} brackets are open`);
  };
  const end = (): void => void open.pop();
  let repeated: { name: string; offset: number } | undefined;
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, offset) {
        if (open.at(-1)!.has(name)) repeated ??= { name, offset };
        open.at(-1)!.add(name);
      },
      onError(code, start, length) {
        const { cause, offset } = explain(text, code, start, length);
        throw new InputError(`${placeOf(offset)}: not JSON: ${cause}`);
      },
    },
    { disallowComments: true },
  );
  if (repeated)
    warn?.(
      `${placeOf(repeated.offset)}: ${toPrintableJson(repeated.name)} is given twice, and the last one counts`,
    );
}

/** Reads a wiring file or a job file. `warn` hears of what was guessed. */
export function readJsonFile(path: string, warn?: (message: string) => void): unknown {
  const { text, guessedEncoding } = decodeText(readInputFile(path));
  if (guessedEncoding)
    warn?.(
      `${path}: not Unicode, so read as ${guessedEncoding}; save it as UTF-8 if it is in another code page`,
    );
  check(text, path, warn);
  return JSON.parse(text);
}

/** JSON leaves some control characters raw, such as U+009B, which steers a terminal. */
export function toPrintableJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (character) =>
    printable(character).replace("\\x", "\\u00"),
  );
}
