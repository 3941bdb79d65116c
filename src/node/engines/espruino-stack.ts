// Espruino's stacks name no file, and count lines from the start of each function. Some versions quote
// the line and some do not, so a frame is laid over every function to see where it fits best.

import type { AnyNode, Token } from "acorn";
import { ancestor } from "acorn-walk";
import { placeIn } from "../../host/source.js";
import { lineAt, tryParse } from "../../host/syntax.js";
import type { Place, Source } from "../../sim/engines/engine.js";

interface Frame {
  /** As its caller named the function. */
  name?: string;
  line: number;
  column: number;
  quote: string;
}

/** The code of a function, or of a whole source. */
interface Body {
  name?: string;
  start: number;
  end: number;
}

interface Outline {
  /** The whole source first. */
  bodies: Body[];
  /** Undefined for a source with a syntax error. */
  tokens?: Token[];
  /** The name that each call calls, by the offset of its closing bracket. */
  calls: Map<number, string | undefined>;
  /** The modules that an upload holds. Their errors are blamed on the line that called them. */
  modules: Body[];
}

const FRAME = /^ +at (?:(\S+) \()?:(\d+):(\d+)\)?\n(.*)$|at line (\d+) col (\d+)\n(.*)$/gm;
/** The name of the frame that runs what was last evaluated. */
const EVALUATED = "eval";

const outlines = new WeakMap<Source, Outline>();

function readFrames(stack: string): Frame[] {
  return [...stack.matchAll(FRAME)].map(([, name, ...parts]) => {
    const [line, column, quote] = parts.filter((part) => part !== undefined);
    return {
      name,
      line: +line,
      column: +column,
      quote: quote.replace(/^\.\.\.|\.\.\.$/g, "").trim(),
    };
  });
}

function nameOf(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === "Identifier") return node.name;
  if (node?.type === "MemberExpression") return nameOf(node.property);
  if (node?.type === "AssignmentExpression") return nameOf(node.left);
  if (node?.type === "VariableDeclarator") return nameOf(node.id);
  return node && "key" in node ? nameOf(node.key) : undefined;
}

function outline({ text }: Source): Outline {
  // Lines of modules at the top of an upload are not counted.
  const start = /^(Modules\.addCached.*\n)*/.exec(text)![0].length;
  const bodies: Body[] = [{ start, end: text.length }];
  const calls: Outline["calls"] = new Map();
  const modules: Body[] = [];
  const tokens: Token[] = [];
  const program = tryParse(text, { onToken: tokens });
  if (!program) return { bodies, calls, modules };
  const addCall = ({ end, callee }: { end: number; callee: AnyNode }): void =>
    void calls.set(end - 1, nameOf(callee));
  ancestor(program, {
    CallExpression(call) {
      addCall(call);
      if (nameOf(call.callee) === "addCached") modules.push(...call.arguments.slice(1));
    },
    NewExpression: addCall,
    Function({ id, body }, _, parents) {
      const first = body.type === "BlockStatement" ? body.body[0] : body;
      // A function is stored from its first token on, and without a `return` that it starts with.
      const code = first?.type === "ReturnStatement" ? first.argument : first;
      const opening = first && tokens.findIndex(({ start }) => start === first.start);
      if (!code) return;
      const { start } = tokens[opening + (code === first ? 0 : 1)];
      bodies.push({ name: nameOf(parents.at(-2) as AnyNode) ?? id?.name, start, end: body.end });
    },
  });
  return { bodies, tokens, calls, modules };
}

function offsetIn(text: string, { start, end }: Body, { line, column }: Frame): number | undefined {
  const lines = text.slice(start, end).split("\n", line);
  if (lines.length < line || column > lines[line - 1].length + 1) return undefined;
  return start + lines.slice(0, -1).reduce((sum, { length }) => sum + length + 1, 0) + column - 1;
}

/** Espruino quotes a byte beyond ASCII as the keyword of that code, so only the text around it is known. */
function mayQuote(line: string, quote: string): boolean {
  const around = [...line.matchAll(/(?<=(.{3}))[\x80-\xff]+(?=(.{0,3}))/g)];
  return (
    line.includes(quote) ||
    around.some(([, before, after]) => quote.includes(before) || (after && quote.includes(after)))
  );
}

interface Evidence {
  frame: Frame;
  /** The frame that this one has called. */
  inner?: Frame;
  /** The words of the error. */
  words: string[];
}

/** How well a frame fits this offset of a function; 0 for not at all. */
function fitOf(
  text: string,
  { tokens, calls }: Outline,
  body: Body,
  offset: number,
  evidence: Evidence,
): number {
  const { frame, inner, words } = evidence;
  const line = text.slice(text.lastIndexOf("\n", offset - 1) + 1).split("\n", 1)[0];
  if (!mayQuote(line, frame.quote)) return 0;
  if (!tokens) return 1;
  const index = tokens.findIndex(({ start }) => start === offset);
  if (index < 0) return 0;
  const near = tokens
    .slice(Math.max(0, index - 1), index + 2)
    .map(({ start, end }) => text.slice(start, end));
  const clues = inner
    ? [calls.has(offset), inner.name !== undefined && calls.get(offset) === inner.name]
    : [near.some((token) => words.includes(token)) || /\bthrow\b/.test(line)];
  return 1 + [...clues, body.name === frame.name].filter(Boolean).length;
}

/** The innermost line that the user wrote. `sources` has the one that was last evaluated first. */
export function placeInStack(stack: string, sources: Source[], reason = ""): Place | undefined {
  const frames = readFrames(stack);
  const words: string[] = reason.match(/[\w$]+/g) ?? [];
  for (const [depth, frame] of frames.entries()) {
    const evidence = { frame, inner: frames[depth - 1], words };
    const whole = frame.name === EVALUATED;
    let best: { fit: number; place?: Place } = { fit: 0 };
    for (const source of whole ? sources.slice(0, 1) : sources) {
      if (!outlines.has(source)) outlines.set(source, outline(source));
      const found = outlines.get(source)!;
      for (const body of whole ? found.bodies.slice(0, 1) : found.bodies) {
        const offset = offsetIn(source.text, body, frame);
        if (offset === undefined) continue;
        const fit = fitOf(source.text, found, body, offset, evidence);
        if (fit === 0 || fit < best.fit || (fit === best.fit && best.place)) continue;
        const ours =
          source.ours || found.modules.some(({ start, end }) => offset >= start && offset < end);
        const place = ours ? undefined : placeIn(source, lineAt(source.text, offset));
        best = { fit, place };
      }
    }
    if (best.place) return best.place;
  }
  return undefined;
}
