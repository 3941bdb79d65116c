import type { AnyNode } from "acorn";
import { AppError } from "../../host/errors.js";
import { childrenOf } from "../../host/edit.js";

/** Returns the text for a node, or nothing to leave it as it was written. */
export type Rule<Node> = (node: Node, rewriter: Rewriter) => string | undefined;
export type Rules = { [Node in AnyNode as Node["type"]]?: Rule<Node> };

/** Stands in the text until the end, and asks for the line that it names. No script holds it. */
const LINE_MARK = /\uffff(\d+)\uffff/g;

/** A shorthand property has two nodes in one place, and the value is the later or longer. */
const inTextOrder = (a: AnyNode, b: AnyNode): number => a.start - b.start || b.end - a.end;

/** Replaces nodes of a script by rule, and keeps the rest of the text, and all lines, in place. */
export class Rewriter {
  private names = 0;

  constructor(
    private readonly source: string,
    private readonly file: string,
    private readonly rules: Rules,
  ) {}

  /** The whole script, given its tree. */
  rewrite(program: AnyNode): string {
    let line = 1;
    return this.inPlace(program)
      .split(LINE_MARK)
      .map((part, index) => {
        const text = index % 2 ? "\n".repeat(Math.max(0, Number(part) - line)) : part;
        line += text.split("\n").length - 1;
        return text;
      })
      .join("");
  }

  /** The text of a node for use in a rule, where it may have lost the line ends before it. */
  text(node: AnyNode): string {
    return `\uffff${node.loc!.start.line}\uffff${this.inPlace(node)}`;
  }

  /** The same in brackets, unless it plainly needs none. */
  operand(node: AnyNode): string {
    const plain = /^(Identifier|Super|(This|Member|Call|Array)Expression)$/.test(node.type);
    return plain ? this.text(node) : `(${this.text(node)})`;
  }

  /** The node as it was written, with only its children rewritten. */
  verbatim(node: AnyNode, from = node.start): string {
    let text = "";
    for (const child of childrenOf(node).sort(inTextOrder)) {
      if (child.start < from) continue;
      text += this.source.slice(from, child.start) + this.inPlace(child);
      from = child.end;
    }
    return text + this.source.slice(from, node.end);
  }

  original({ start, end }: { start: number; end: number }): string {
    return this.source.slice(start, end);
  }

  freshName(): string {
    return `_$${this.names++}`;
  }

  fail(node: AnyNode, reason: string): never {
    throw new AppError(reason, this.file, node.loc!.start.line);
  }

  private inPlace(node: AnyNode): string {
    const text = (this.rules[node.type] as Rule<AnyNode> | undefined)?.(node, this);
    if (text === undefined) return this.verbatim(node);
    // Line ends go inside a last bracket, where they cannot end a statement.
    return text.replace(/\)?$/, (bracket) => `\uffff${node.loc!.end.line}\uffff${bracket}`);
  }
}

export const withoutLineMarks = (text: string): string => text.replace(LINE_MARK, "");
