// What a bundle needs to come whole through the Web IDE.

import type { Token } from "acorn";
import { toByteString } from "../../host/byte-strings.js";
import { hexEscape } from "../../host/printable.js";
import { isLiteral } from "../../host/syntax.js";
import { moduleStem } from "../../sim/app/module-stem.js";
import { parseScript } from "../../host/script.js";
import type { Source } from "../../host/source.js";
import { APP_FILE, findInLibrary, type Library } from "../library.js";

const asEscapes = (characters: string): string =>
  toByteString(characters).replace(/[^]/g, hexEscape);

/** The bytes that `upload` delivers. The IDE would send a `?` for each character beyond Latin-1. */
const inAscii = (literal: string): string =>
  literal.replace(/\\?([^\n -~]+)|\\[^]/g, (escape, odd?: string) =>
    odd ? asEscapes(odd) : escape,
  );

/** `change` gets each string, template and regular expression, and the module that it requires, if any. */
function changeLiterals(
  { file, text }: Source,
  change: (literal: string, required?: string) => string,
): string {
  const tokens: Token[] = [];
  parseScript(text, file, { onToken: tokens });
  const spelling = (token?: Token): string => (token ? text.slice(token.start, token.end) : "");
  let result = "";
  let done = 0;
  tokens.forEach((token, n) => {
    if (!isLiteral(token)) return;
    // A template's quotes are tokens of their own.
    const [first, last] = token.type.label === "template" ? [n - 1, n + 1] : [n, n];
    const isRequired =
      spelling(tokens[first - 2]) + spelling(tokens[first - 1]) === "require(" &&
      spelling(tokens[last + 1]) === ")";
    const [{ start }, { end }] = isRequired ? [tokens[first], tokens[last]] : [token, token];
    const required = isRequired ? String((token as Token & { value: unknown }).value) : undefined;
    result += text.slice(done, start) + change(text.slice(start, end), required);
    done = end;
  });
  return result + text.slice(done);
}

/** Has a script require the page's modules by their names alone, where it gives a URL or a path. */
export function withPlainNames(script: Source, library: Library): string {
  return changeLiterals(script, (literal, required = "") => {
    const stem = moduleStem(required);
    return stem !== required && findInLibrary(library, stem) ? JSON.stringify(stem) : literal;
  });
}

/**
 * A board runs each line whose brackets are closed, and the IDE knows only some of the ways in which
 * a statement goes on. So outside brackets, a statement's lines are joined.
 */
function joinLines(text: string): string {
  const tokens: Token[] = [];
  const { body } = parseScript(text, APP_FILE, { onToken: tokens });
  const starts = new Set(body.map(({ start }) => start));
  let [result, done, depth] = ["", 0, 0];
  for (const { type, start, end } of tokens) {
    const gap = text.slice(done, start);
    // The IDE sees an `else` coming, and the line before one may lack its semicolon.
    const goesOn = depth === 0 && !starts.has(start) && !/^(else|eof)$/.test(type.label);
    result += (goesOn && gap.includes("\n") ? " " : gap) + text.slice(start, end);
    depth += Number(/^\$?[([{]$/.test(type.label)) - Number(/^[)\]}]$/.test(type.label));
    done = end;
  }
  return result;
}

/**
 * The IDE downloads a module for each `require("name")`, even one that the text itself brings. It
 * passes over `require(("name"))`, which means the same to a board.
 */
export function forWebIde(text: string, bundled: string[]): string {
  return changeLiterals({ file: APP_FILE, text: joinLines(text) }, (literal, required) =>
    bundled.some((name) => name === required) ? `(${inAscii(literal)})` : inAscii(literal),
  );
}
