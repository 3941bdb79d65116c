/** A board that never ends its line still gets heard. */
const LONGEST_LINE = 2000;
/* eslint-disable no-control-regex */
const PIECE = /\x1b\[[\d;?]*[A-Za-z~]|[^]/gu;
const UNFINISHED_ESCAPE = /\x1b(\[[\d;?]{0,16})?$/;
/* eslint-enable no-control-regex */

/**
 * Makes lines of what a board writes for a terminal. Its console draws a prompt, and rubs that out
 * again before the app prints.
 */
export class TerminalLines {
  private cells: string[] = [];
  private column = 0;
  private held = "";

  /** The line that the board has not ended yet. */
  get unfinished(): string {
    return this.cells.join("").trimEnd();
  }

  /** Returns the lines that this text ends. */
  read(more: string): string[] {
    const text = this.held + more;
    this.held = UNFINISHED_ESCAPE.exec(text)?.[0] ?? "";
    const lines: string[] = [];
    for (const [piece] of text.slice(0, text.length - this.held.length).matchAll(PIECE)) {
      if (piece !== "\n") this.draw(piece);
      if (piece !== "\n" && this.cells.length < LONGEST_LINE) continue;
      lines.push(this.unfinished);
      [this.cells, this.column] = [[], 0];
    }
    return lines;
  }

  private draw(piece: string): void {
    if (piece === "\r") this.column = 0;
    else if (piece === "\b" || piece === "\x1b[D") this.column = Math.max(0, this.column - 1);
    else if (piece === "\x1b[J" || piece === "\x1b[K") this.cells.length = this.column;
    else if (!piece.startsWith("\x1b[")) this.cells[this.column++] = piece;
  }
}
