// Writes the joined script without its spaces, and with a line for each line of the user's.

import {
  parse,
  type AnyNode,
  type CallExpression,
  type Literal,
  type Program,
  type Token,
} from "acorn";
import { childrenOf, isVariable } from "../../host/edit.js";
import type { Place, Source } from "../../host/source.js";
import { isForeignName } from "../checks/newer-syntax.js";
import { earlyVariables, inHoistedOrder, isDeclaredFunction } from "./hoist.js";
import { RESERVE, type Joined } from "./join.js";
import { APPS_GLOBAL, TEMPLATE } from "./lower.js";

/** A token. */
export interface Piece {
  text: string;
  place?: Place;
  /** Set on the first token of a statement of the script itself. */
  opens?: boolean;
}

const pieces = (...texts: string[]): Piece[] => texts.map((text) => ({ text }));

const isCallOf = (node: AnyNode, name: string): node is CallExpression =>
  node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === name;

/** The compiler escapes what is not ASCII, and most boards keep only the low byte of such an escape. */
function withoutUnicodeEscapes(literal: string): string {
  return literal.replace(
    /\\u([\da-f]{4})|\\u\{([\da-f]+)\}|\\\r?\n|\\[^]/gi,
    (escape, short?: string, long?: string) => {
      if (escape.endsWith("\n")) return "";
      const code = parseInt(short ?? long ?? "", 16);
      if (Number.isNaN(code) || code === 0x2028 || code === 0x2029) return escape;
      return code < 0xa0 ? `\\x${code.toString(16).padStart(2, "0")}` : String.fromCodePoint(code);
    },
  );
}

function needsSpace(before: string, after: string): boolean {
  const word = /[\w$\\\x80-\uffff]/;
  const [last, first] = [before.at(-1)!, after[0]];
  const endsAsWord = word.test(last) || (before.length > 2 && last === "/");
  if (endsAsWord && word.test(first)) return true;
  return /^(\+\+|--|\/\/|<!|->)$/.test(last + first) || (/^\d+$/.test(before) && first === ".");
}

const asText = (all: Piece[]): string =>
  all
    .map(({ text }, n) => (n > 0 && needsSpace(all[n - 1].text, text) ? ` ${text}` : text))
    .join("");

/**
 * Only a plain template stays one. Espruino finds the end of a gap by counting braces, reads the
 * escapes twice, and takes no UTF-8 there for text.
 */
function template(parts: string[], gaps: Piece[][]): Piece[] {
  const texts = parts.map((raw) => withoutUnicodeEscapes(raw).replace(/\r\n?|\n/g, "\\n"));
  const lines = new Set(gaps.flat().flatMap(({ place }) => place?.line ?? []));
  const isPlain =
    !/[{}`\\\u0100-\uffff]/.test(asText(gaps.flat())) &&
    !/\\\$|[\u0100-\uffff]/.test(texts.join(""));
  if (gaps.length > 0 && lines.size < 2 && isPlain) {
    const body = texts.map((text, n) => (n > 0 ? `\${${asText(gaps[n - 1])}}${text}` : text));
    return [{ text: `\`${body.join("")}\``, place: gaps.flat().find(({ place }) => place)?.place }];
  }
  const [head, ...tails] = texts.map(
    (text) => `"${text.replace(/\\[^]|"/g, (each) => (each === '"' ? '\\"' : each))}"`,
  );
  if (gaps.length === 0) return pieces(head);
  const rest = gaps.flatMap((gap, n) => [
    [...pieces("String", "("), ...gap, ...pieces(")")],
    pieces(tails[n]),
  ]);
  const terms = [pieces(head), ...rest].filter(([{ text }]) => text !== '""');
  return [...terms.flatMap((term, n) => [{ text: n > 0 ? "+" : "(" }, ...term]), ...pieces(")")];
}

/** Parses a script, and gives its tokens in the order that Espruino needs. */
export class Printer {
  readonly program: Program;
  private readonly tokens: Token[] = [];
  private readonly indexAt = new Map<number, number>();

  constructor(private readonly script: Joined) {
    this.program = parse(script.code, {
      ecmaVersion: "latest",
      locations: true,
      onToken: this.tokens,
    });
    this.tokens.forEach(({ start }, index) => this.indexAt.set(start, index));
  }

  get pieces(): Piece[] {
    return this.list(this.program.body, this.program);
  }

  /** The tokens from the one with this index up to an offset. */
  private between(index: number, end: number): Piece[] {
    const found: Piece[] = [];
    for (; this.tokens[index].start < end; index++) {
      const { start, end, type, loc } = this.tokens[index];
      const text = this.script.code.slice(start, end);
      // A bracket stays with what it follows.
      const place = /^[\w$"'/]./.test(`${text} `) ? this.script.placeOf(loc!.start) : undefined;
      found.push({ text: type.label === "string" ? withoutUnicodeEscapes(text) : text, place });
    }
    return found;
  }

  /** `scope` is the function or the script whose body this is. */
  private list(statements: AnyNode[], scope?: AnyNode): Piece[] {
    const [directives, rest] = inHoistedOrder(statements).map((part) =>
      part.map((statement) => this.print(statement)).filter(({ length }) => length > 0),
    );
    const early = scope ? earlyVariables(scope).map(boardsName) : [];
    const declaration = early.length > 0 ? [pieces("var", early.join(), ";")] : [];
    const all = [...directives, ...declaration, ...rest];
    if (scope === this.program) for (const [first] of all) first.opens = true;
    return all.flat();
  }

  private print(node: AnyNode, parent?: AnyNode): Piece[] {
    if (node.type === "ExpressionStatement" && isCallOf(node.expression, RESERVE)) return [];
    if (node.type === "EmptyStatement") return parent ? pieces("{", "}") : [];
    if (node.type === "BlockStatement") {
      const body = this.list(node.body, parent && "params" in parent ? parent : undefined);
      // Espruino cannot end a function on a bare `return`.
      if (body.at(-1)?.text === ";" && body.at(-2)?.text !== "return") body.pop();
      return [...pieces("{"), ...body, ...pieces("}")];
    }
    if (node.type === "SwitchStatement") {
      const functions = node.cases.flatMap(({ consequent }) =>
        consequent.filter(isDeclaredFunction),
      );
      if (functions.length > 0)
        return [...pieces("{"), ...this.list(functions), ...this.asWritten(node), ...pieces("}")];
    }
    if (parent?.type === "SwitchCase" && isDeclaredFunction(node)) return [];
    // After `++`, Espruino takes a division for the start of a pattern.
    if (
      node.type === "UpdateExpression" &&
      /^\s*\//.test(this.script.code.slice(node.end, node.end + 2))
    )
      return [...pieces("("), ...this.asWritten(node), ...pieces(")")];
    if (node.type === "MemberExpression" && !node.computed && isForeignName(node.property)) {
      const tokens = this.asWritten(node);
      return [...tokens.slice(0, -2), ...pieces("["), tokens.at(-1)!, ...pieces("]")];
    }
    if (isCallOf(node, TEMPLATE)) {
      const [parts, gaps] = [0, 1].map((odd) => node.arguments.filter((_, n) => n % 2 === odd));
      const inBrackets = (gap: AnyNode): Piece[] =>
        gap.type === "SequenceExpression"
          ? [...pieces("("), ...this.print(gap, node), ...pieces(")")]
          : this.print(gap, node);
      return template(
        parts.map((part) => String((part as Literal).value)),
        gaps.map(inBrackets),
      );
    }
    return this.asWritten(node, parent);
  }

  private asWritten(node: AnyNode, parent?: AnyNode): Piece[] {
    let index = this.indexAt.get(node.start)!;
    const result: Piece[] = [];
    for (const child of childrenOf(node).sort((one, other) => one.start - other.start)) {
      if (child.start < this.tokens[index].start) continue;
      result.push(...this.between(index, child.start));
      for (const piece of this.print(child, node)) result.push(piece);
      index = this.indexAt.get(child.start)!;
      while (this.tokens[index].start < child.end) index++;
    }
    result.push(...this.between(index, node.end));
    if (isVariable(node, parent)) result[0].text = boardsName(node.name);
    else if (isForeignName(node)) result[0].text = `"${result[0].text}"`;
    else if (result.length === 1) result[0].text = result[0].text.replace(APPS_GLOBAL, "");
    return result;
  }
}

/** Espruino takes `of` for a keyword, and no letter beyond ASCII for part of a name. */
const boardsName = (name: string): string =>
  name
    .replace(APPS_GLOBAL, "")
    .replace(/^of$/, "of$$")
    .replace(/[^ -~]/g, (letter) => `$${letter.charCodeAt(0).toString(16)}`);

/** A new line starts wherever the user's does, so a line's number is enough to find the user's. */
export function inLines(all: Piece[]): Pick<Source, "text" | "origins"> {
  const lines: { pieces: Piece[]; place?: Place }[] = [];
  for (const piece of all) {
    const line = lines.at(-1);
    const { place, opens, text } = piece;
    const moves = place?.file !== line?.place?.file || place?.line !== line?.place?.line;
    const mayBreak =
      !/^(return|throw)$/.test(line?.pieces.at(-1)!.text ?? "") && !/^(\+\+|--)$/.test(text);
    if (!line || (opens && (moves || !place)) || (place && line.place && moves && mayBreak))
      lines.push({ pieces: [piece], place });
    else {
      line.pieces.push(piece);
      line.place ??= place;
    }
  }
  return {
    text: lines.map(({ pieces }) => asText(pieces)).join("\n"),
    origins: lines.map(({ place }) => place),
  };
}
