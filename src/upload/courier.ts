// Gets a text of any length onto a board, whole.
//
// A console cannot answer in the middle of a line. So the text goes in short lines to a small
// function on the board, which joins the pieces, prints a receipt for each, and gives the text out
// only if its checksum is right.

import { crc32 } from "../host/checksum.js";
import { CLEAR_LINE, REPEATED, WINDOW, type Conversation, type Receipt } from "./conversation.js";
import { UploadError } from "./failures.js";
import { asTyped, quoted, RECEIVER } from "./statements.js";

/** The keys that remove the function after a failure, with whatever it holds. */
export const DISMISSAL = CLEAR_LINE + asTyped(`delete ${RECEIVER}`);

/** One line travels while the receipt for the other comes back. */
const LINE = WINDOW / 2;
/** A board forgets a half-typed line when it restarts, so it is left alone for this many milliseconds. */
const RESTART_TIME = 250;

export interface Delivery {
  /** Makes the statement that uses the text, from an expression for it. The default runs it. */
  use?(text: string): string;
  /** Waits until that is done. While a board erases flash, it hears nothing. */
  alone?: boolean;
  /** With `alone`, is called between what the text printed and what follows. */
  onDone?(): void;
  /** Takes the function off the board first. */
  last?: boolean;
  /** Hears how many more bytes of the text have arrived. */
  onProgress?(bytes: number): void;
}

/** An expression of at most `room` characters for as many of these bytes as it can hold. */
function pieceOf(bytes: string, room: number): { code: string; length: number } {
  let length = Math.min(bytes.length, room);
  for (let over; (over = quoted(bytes.slice(0, length)).length - room) > 0;)
    length -= Math.ceil(over / "\\xff".length);
  const inBase64 = bytes.slice(0, Math.floor((room - 'atob("")'.length) / 4) * 3);
  return inBase64.length > length
    ? { code: `atob("${btoa(inBase64)}")`, length: inBase64.length }
    : { code: quoted(bytes.slice(0, length)), length };
}

const roomIn = (statement: string): number => LINE - asTyped(statement).length;

export class Courier {
  private isThere = false;

  constructor(private readonly board: Conversation) {}

  /** `bytes` holds one byte to a character, and is not empty. */
  async deliver(bytes: string, delivery: Delivery = {}): Promise<void> {
    const { use = (text) => `eval(${text})`, alone, onDone, last, onProgress } = delivery;
    await this.install();
    const going = (piece: string): string => `${RECEIVER}(${piece})`;
    const closing = (piece: string): string =>
      use(going(`${piece},${crc32(bytes)}${last ? ",1" : ""}`)) + (alone ? `;${going('""')}` : "");
    const closingRoom = roomIn(closing(""));

    for (let sent = 0, isClosed = false; !isClosed;) {
      const rest = bytes.slice(sent, sent + LINE);
      const end = pieceOf(rest, closingRoom);
      isClosed = end.length === rest.length;
      const { code, length } = isClosed ? end : pieceOf(rest, roomIn(going("")));
      sent += length;
      const receipts: Receipt[] = [{ value: sent, onArrival: () => onProgress?.(length) }];
      if (isClosed && alone) receipts.push({ value: 0, onArrival: onDone });
      await this.board.type((isClosed ? closing : going)(code), ...receipts);
    }
    if (last) this.isThere = false;
    if (alone) await this.board.settle();
  }

  /** Takes the function off the board, unless a delivery has. */
  async dismiss(): Promise<void> {
    if (this.isThere) await this.deliver(";", { last: true });
  }

  /** Gives the values of these expressions after the reset. */
  async reset(expressions: string): Promise<string[]> {
    await this.board.ask("0", { andThen: `${RECEIVER}=0;reset()` });
    return this.awaitRestart("reset()", expressions);
  }

  /**
   * A board puts `reset()`, `load()` and `save()` off until it is idle, and runs the lines that are
   * waiting first. So the restart is over only when the function's name is gone.
   */
  async awaitRestart(call: string, expressions = "0"): Promise<string[]> {
    this.isThere = false;
    await this.board.settle();
    for (const wait of [RESTART_TIME, RESTART_TIME, 1000, 2000]) {
      await this.board.pause(wait);
      const [receiver, ...values] = await this.board.ask(`typeof ${RECEIVER},${expressions}`, {
        waits: REPEATED,
      });
      if (receiver === "undefined") return values;
    }
    throw new UploadError(`the board did not carry out ${call}`);
  }

  /** It takes a piece, and with the last one the checksum. After a wrong checksum it takes no more. */
  private async install(): Promise<void> {
    if (this.isThere) return;
    this.isThere = true;
    const receipt = this.board.receiptFor("s.length");
    await this.board.type(
      `(${RECEIVER}=(function(c,t){return function(s,k,z){t+=s;s=k>=0&&c(t)!=k?"":t;${receipt};` +
        `if(k>=0){t="";if(z||!s)delete ${RECEIVER};return s}}})(E.CRC32,""))("")`,
      { value: 0 },
    );
  }
}
