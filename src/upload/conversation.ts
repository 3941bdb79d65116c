// Lines typed at a board's console, and the marks that it prints to say how far it has read.

import { REAL_CLOCK, type Clock } from "./clock.js";
import { failureOf, isFailure, NoAnswerError } from "./failures.js";
import { PATIENCE, SilenceError, UploadError } from "./failures.js";
import { withoutFlowControl, type Link } from "./link.js";
import { asTyped } from "./statements.js";

/**
 * The most bytes that are ever sent and not yet answered. Input waits in a queue while a board runs
 * code, and what does not fit is lost. The smallest, an ESP8266's, holds some 490 bytes.
 */
export const WINDOW = 440;

/** After a character, so that a Linux interpreter does not take two of them as a wish to quit. */
const CONTROL_C = " \x03";
/** Drops a half-typed line, such as a broken upload leaves, without running it. */
export const CLEAR_LINE = "\x1b[2H";

// Times are in milliseconds.

/**
 * How long to wait for an answer, asking anew after each. A busy app takes two Ctrl-Cs, as the
 * first only opens the debugger, and a Linux interpreter now and then loses one.
 */
const GREETING_WAITS = [1500, 750, 750, 750, 750, 750, 3000];
/** A board acts on Ctrl-C by clearing its line, which must not hold the next question by then. */
const INTERRUPT_TIME = 100;
const RESET_TIME = 500;
/** A question is asked anew after each of these, where a restart may have swallowed it. */
export const REPEATED = [2000, 8000, 20_000];
/** An XOFF is taken for a stray byte, if no XON has followed when the board has been done this long. */
const STRAY_XOFF = 3000;
/** The lines of an error come without a pause of this length, and take no more than a few of them. */
const [REPORT_PAUSE, REPORT_PAUSES] = [200, 8];

/** The console draws its prompt, and rubs it out, around what the app prints. */
// eslint-disable-next-line no-control-regex
const PROMPT = /^(>|.*\x1b\[J)+|\x1b\[[\d?]*\w|[\r\x08]/gs;

export interface ConversationOptions {
  clock?: Clock;
  /** Ends the talk, which then fails with the signal's reason. */
  signal?: AbortSignal;
}

export interface Receipt {
  value: number;
  /** Is called before anything that the board printed after it is looked at. */
  onArrival?(): void;
}

export class Conversation {
  private readonly clock: Clock;
  private readonly signal?: AbortSignal;
  private readonly tag = Math.random().toString(36).slice(2, 6).padEnd(4, "0");
  private readonly mark = new RegExp(`<${this.tag}(?:=(\\d+)|,(\\d+),(.*),)>`);
  /** What prints a mark. An app may well have a `print` or a `console.log` of its own. */
  private printer = "print";

  /** Each stands for the `bytes` that the board must have read before it prints it. */
  private readonly owed: (Receipt & { bytes: number })[] = [];
  private questions = 0;
  private answer = { question: 0, values: [] as string[] };
  private isHeld = false;

  private partialLine = "";
  private bytesHeard = 0;
  private isLocked = false;
  /** A board that has no memory for a line says only that it was interrupted. */
  private isFull = false;
  /** Set once the board's errors count. */
  private onLine?: (line: string) => void;
  /** The first error, and all that was printed after it. */
  private report?: string[];
  private hasWrongReceipt = false;
  private hangUp?: { cause?: string };
  private wake = (): void => {};

  constructor(
    private readonly link: Link,
    { clock = REAL_CLOCK, signal }: ConversationOptions = {},
  ) {
    this.clock = clock;
    this.signal = signal;
    link.listen(
      (bytes) => (this.receive(bytes), this.wake()),
      (cause) => ((this.hangUp = { cause }), this.wake()),
    );
  }

  /** Gets the console's attention, breaking into a running app if need be. Gives the firmware's version. */
  async greet({ waits = GREETING_WAITS, mayReset = false } = {}): Promise<string> {
    for (const [attempt, wait] of waits.entries()) {
      if (attempt > 0 && this.isFull && mayReset) await this.forceReset();
      else if (attempt > 0) {
        this.link.write(CONTROL_C);
        await this.pause(INTERRUPT_TIME);
      }
      this.isFull = false;
      // Early firmware has no `E.getConsole`, and the old app may have taken the name `E`.
      const mark = this.answerMark("v,c");
      this.link.write(
        CLEAR_LINE +
          asTyped(
            `(function(v,c){try{v=process.version;c=E.getConsole()}catch(e){}` +
              `v=${mark};c?global[c].println(v):print(v)})()`,
          ),
      );
      const isAnswered = (): boolean => this.answer.question === this.questions;
      // An answer to an earlier attempt shows that the board is there, but slow.
      if (!(await this.until(isAnswered, wait)) && this.answer.question > 0)
        await this.until(isAnswered, REPEATED[0]);
      if (this.isLocked) throw new UploadError("the board's console asks for a password");
      if (!isAnswered()) continue;
      const [version, device] = this.answer.values;
      if (/^\w+$/.test(device)) this.printer = `${device}.println`;
      return version;
    }
    if (!this.isFull) throw new NoAnswerError(this.link.baud);
    throw new UploadError(
      "the code on the board leaves it no memory to answer with, so nothing was sent",
    );
  }

  /** A board whose memory is full can still take so short a line. */
  async forceReset(): Promise<void> {
    this.link.write(CLEAR_LINE + asTyped("reset()"));
    await this.pause(RESET_TIME);
  }

  /** From here on an error that the board prints is a failure, and `onLine` hears all that it prints. */
  judge(onLine: (line: string) => void = () => {}): void {
    this.onLine = onLine;
  }

  /** Code that prints a receipt with the value of this expression. */
  receiptFor(expression: string): string {
    return `${this.printer}("<${this.tag}="+${expression}+">")`;
  }

  /** Sends a line as soon as the board has room for it. The line must print these receipts. */
  async type(statement: string, ...receipts: Receipt[]): Promise<void> {
    const line = asTyped(statement);
    const unread = (): number => this.owed.reduce((sum, { bytes }) => sum + bytes, 0);
    await this.require(() => this.owed.length === 0 || unread() + line.length <= WINDOW);
    await this.obeyXoff();
    this.owed.push(...receipts.map((each, n) => ({ ...each, bytes: n === 0 ? line.length : 0 })));
    this.link.write(line);
  }

  /** Waits for every receipt. */
  settle(): Promise<void> {
    return this.require(() => this.owed.length === 0);
  }

  /**
   * Gives the values of a list of expressions, as text, once all before them has run.
   * Nested arrays come flat. The board runs `andThen` after it has answered.
   */
  async ask(expressions: string, { andThen = "", waits = [PATIENCE] } = {}): Promise<string[]> {
    await this.settle();
    const first = this.questions + 1;
    for (const [attempt, wait] of waits.entries()) {
      await this.obeyXoff();
      const question = asTyped(`${this.printer}(${this.answerMark(expressions)});${andThen}`);
      this.link.write(attempt > 0 ? CLEAR_LINE + question : question);
      if (await this.until(() => this.answer.question >= first, wait)) return this.answer.values;
    }
    throw new SilenceError();
  }

  async pause(milliseconds: number): Promise<void> {
    await this.until(() => false, milliseconds);
  }

  /** Its echo does not look like an answer. */
  private answerMark(expressions: string): string {
    return `["<${this.tag}",${++this.questions},${expressions},">"]+""`;
  }

  private async obeyXoff(): Promise<void> {
    if (!this.isHeld) return;
    await this.require(() => !this.isHeld || this.owed.length === 0);
    await this.until(() => !this.isHeld, STRAY_XOFF);
    this.isHeld = false;
  }

  private async require(isMet: () => boolean): Promise<void> {
    if (!(await this.until(isMet, PATIENCE))) throw new SilenceError();
  }

  /** Says whether it came about in time. Throws as soon as the upload has failed. */
  private async until(isMet: () => boolean, milliseconds: number): Promise<boolean> {
    const end = this.clock.now() + milliseconds;
    for (;;) {
      this.signal?.throwIfAborted();
      if (this.report || this.hasWrongReceipt) throw await this.failure();
      if (isMet()) return true;
      if (this.hangUp) {
        const cause = this.hangUp.cause ? ` (${this.hangUp.cause})` : "";
        throw new UploadError(`the connection ended before the board confirmed${cause}`);
      }
      if (this.clock.now() >= end) return false;
      await this.nextEvent(end - this.clock.now());
    }
  }

  /** Hears the board out, since the first sign of trouble is seldom the most telling. */
  private async failure(): Promise<UploadError> {
    for (let left = REPORT_PAUSES, heard = -1; left > 0; left--) {
      if (heard === this.bytesHeard && this.owed.length === 0) break;
      heard = this.bytesHeard;
      await new Promise<void>((resolve) => this.clock.after(REPORT_PAUSE, resolve));
    }
    const report = [...(this.report ?? []), this.unfinishedLine()];
    return failureOf(report, { wrong: this.hasWrongReceipt, missing: this.owed.length > 0 });
  }

  private nextEvent(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        cancel();
        this.signal?.removeEventListener("abort", wake);
        resolve();
      };
      const cancel = this.clock.after(milliseconds, wake);
      this.signal?.addEventListener("abort", wake);
      this.wake = wake;
    });
  }

  private unfinishedLine(): string {
    return this.partialLine.replace(PROMPT, "");
  }

  private receive(bytes: string): void {
    this.bytesHeard += bytes.length;
    const { text, holds } = withoutFlowControl(bytes);
    this.isHeld = holds ?? this.isHeld;
    const lines = (this.partialLine + text).split("\n");
    this.partialLine = lines.pop()!;
    for (const line of lines) {
      const [, receipt, question, values] = this.mark.exec(line) ?? [];
      this.hear(line.replace(this.mark, "").replace(PROMPT, ""));
      if (receipt) this.takeReceipt(Number(receipt));
      if (question) this.answer = { question: Number(question), values: values.split(",") };
    }
    // A board without memory may never finish its line.
    if (this.onLine && isFailure(this.unfinishedLine())) this.report ??= [];
  }

  private hear(line: string): void {
    if (line.trim() === "Invalid password") this.isLocked = true;
    if (/^(Execution Interrupted|OUT OF MEMORY)/.test(line)) this.isFull = true;
    if (!this.onLine || !line.trim()) return;
    if (isFailure(line)) this.report ??= [];
    this.report?.push(line);
    this.onLine(line);
  }

  private takeReceipt(value: number): void {
    const receipt = this.owed.shift();
    if (receipt?.value === value) receipt.onArrival?.();
    else this.hasWrongReceipt = true;
  }
}
