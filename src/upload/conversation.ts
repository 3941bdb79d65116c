import { InputError } from "../host/errors.js";
import type { Link } from "./link.js";
import { asTyped } from "./statements.js";

/** After a character, so that a Linux interpreter does not take two of them as a wish to quit. */
const CONTROL_C = " \x03";

/**
 * Milliseconds to wait for an answer, asking anew after each. A busy app takes two Ctrl-Cs, as the
 * first only opens the debugger, and a Linux interpreter now and then loses one.
 */
const GREETING_WAITS = [1500, 750, 750, 750, 750, 750, 3000];
const CONFIRMATION_WAITS = [2000, 4000, 8000, 16_000];
/** Twice what a byte takes at 9600 baud. */
const BYTE_MILLISECONDS = 2;
/** A board forgets a half-typed line when it restarts. */
const RESTART_MILLISECONDS = 250;

const FAILURE = /^(Uncaught |New interpreter error|Execution Interrupted|ERROR: Out of memory)/i;
/** The console draws its prompt, and rubs it out, around what the app prints. */
// eslint-disable-next-line no-control-regex
const PROMPT = /^(>|.*\x1b\[J)+|\x1b\[[\d?]*\w|[\r\x08\x11\x13]/gs;
const RESTART_FLAG = "_lcdUpload";

const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The board printed an error. `report` is that line and those after it. */
export class BoardError extends InputError {
  constructor(readonly report: string[]) {
    super(`the upload failed: ${report[0]}`);
  }
}

/** Types at a board's console, and has the board confirm that it got that far. */
export class Conversation {
  private readonly tag = Math.random().toString(16).slice(2, 8);
  private questions = 0;
  private answer = { question: 0, restarted: false };
  private unconfirmedBytes = 0;
  private partialLine = "";
  /** What the board has printed since `judge`. */
  private lines?: string[];
  private hungUp = false;
  private wake = (): void => {};

  constructor(
    private readonly link: Link,
    private readonly onLine: (line: string) => void,
  ) {
    link.listen(
      (bytes) => this.receive(bytes),
      () => ((this.hungUp = true), this.wake()),
    );
  }

  /** Gets the console's attention, breaking into a running app if need be. */
  async greet(waits = GREETING_WAITS): Promise<void> {
    for (const [attempt, wait] of waits.entries()) {
      this.link.write(`${attempt > 0 ? CONTROL_C : ""}\n`);
      if (await this.ask([wait])) return;
    }
    throw new InputError(
      "the upload failed: no Espruino console answers there, so nothing was sent; " +
        "check the port, and --baud",
    );
  }

  /** From here on, what the board prints is the new app's. */
  judge(): void {
    this.lines = [];
  }

  type(statement: string): void {
    const line = asTyped(statement);
    this.unconfirmedBytes += line.length;
    this.link.write(line);
  }

  /** Waits until the board has run all that was typed, and fails if it printed an error. */
  async confirm(): Promise<void> {
    this.conclude(await this.ask(CONFIRMATION_WAITS));
  }

  /** Types `save()` or the like, which a board puts off until it is idle, and lets it begin. */
  async typeAndPause(statement: string): Promise<void> {
    this.conclude(await this.ask([CONFIRMATION_WAITS.reduce((a, b) => a + b)], statement));
    await sleep(RESTART_MILLISECONDS);
  }

  /** Lines that arrive with `reset()` or `load()` still run before it, so a flag tells when it is over. */
  async restart(call: "reset()" | "load()"): Promise<void> {
    await this.typeAndPause(`${RESTART_FLAG}=1;${call};`);
    for (const wait of CONFIRMATION_WAITS) {
      await this.confirm();
      if (this.answer.restarted) return;
      await sleep(wait / 8);
    }
    throw new InputError(`the upload failed: the board did not carry out ${call}`);
  }

  private conclude(answered: boolean): void {
    const first = this.lines?.findIndex((line) => FAILURE.test(line)) ?? -1;
    if (first >= 0) throw new BoardError(this.lines!.slice(first));
    if (!answered)
      throw new InputError(
        "the upload failed: the board did not confirm its end; " +
          "the app may be stuck, or may have moved the console",
      );
  }

  /** Has the board print a mark, and then run `andThen`. */
  private async ask(waits: number[], andThen = ""): Promise<boolean> {
    const first = this.questions + 1;
    for (const wait of waits) {
      // An app may well have a `print` or a `console.log` of its own.
      const mark = `"<${this.tag} ${++this.questions} "+typeof ${RESTART_FLAG}+">"`;
      this.type(`global[E.getConsole()].println(${mark});${andThen}`);
      const end = performance.now() + wait + this.unconfirmedBytes * BYTE_MILLISECONDS;
      this.unconfirmedBytes = 0;
      while (this.answer.question < first && !this.hungUp && performance.now() < end)
        await this.nextEvent(end - performance.now());
      if (this.answer.question >= first) return true;
      if (this.hungUp) {
        this.conclude(true);
        throw new InputError("the upload failed: the connection ended before the board confirmed");
      }
    }
    return false;
  }

  private nextEvent(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      this.wake = () => (clearTimeout(timer), resolve());
    });
  }

  private receive(bytes: string): void {
    const lines = (this.partialLine + bytes).split("\n");
    this.partialLine = lines.pop()!;
    const mark = new RegExp(`<${this.tag} (\\d+) (\\w+)>`);
    for (const raw of lines) {
      const [, question, flag] = mark.exec(raw) ?? [];
      const line = raw.replace(mark, "").replace(PROMPT, "");
      if (this.lines && line.trim()) {
        this.lines.push(line);
        this.onLine(line);
      }
      if (question) this.answer = { question: Number(question), restarted: flag === "undefined" };
    }
    this.wake();
  }
}
