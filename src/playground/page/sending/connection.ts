import type { Program } from "../../../program/gather.js";
import { NoAnswerError, upload } from "../../../upload/index.js";
import type { Link, Listeners, UploadOptions } from "../../../upload/index.js";
import type { Attempt } from "../../links/routes.js";

/** The talk with one chosen board. Its link opens with the first upload, and stays for later ones. */
export class Connection {
  /** Set while the link is open. */
  link?: Link;
  private readonly ending = new AbortController();
  private closing?: Promise<void>;

  constructor(private attempts: Attempt[]) {}

  get how(): string {
    return this.attempts[0].how;
  }

  get isEnded(): boolean {
    return this.ending.signal.aborted;
  }

  /** Until a board has answered, each of the attempts gets its turn, and `onAttempt` hears of it. */
  async send(
    program: Program,
    options: UploadOptions,
    listeners: Listeners & { onAttempt(how: string): void },
  ): Promise<void> {
    const { signal } = this.ending;
    const open = async (): Promise<Link> => {
      signal.throwIfAborted();
      listeners.onAttempt(this.how);
      this.link ??= await this.attempts[0].open(signal);
      if (signal.aborted) await this.closeLink();
      signal.throwIfAborted();
      return this.link;
    };
    try {
      await upload(program, { ...options, signal }, open, listeners);
    } catch (error) {
      if (error instanceof NoAnswerError) await this.closeLink();
      if (error instanceof NoAnswerError && this.attempts.length > 1) {
        this.attempts = this.attempts.slice(1);
        return this.send(program, options, listeners);
      }
      throw error;
    } finally {
      if (this.link) this.attempts = this.attempts.slice(0, 1);
    }
  }

  /** It also cancels an upload. Once it has resolved, the port can be opened again. */
  async end(): Promise<void> {
    this.ending.abort();
    await this.closeLink();
  }

  private async closeLink(): Promise<void> {
    this.closing = this.link?.close() ?? this.closing;
    this.link = undefined;
    await this.closing;
  }
}
