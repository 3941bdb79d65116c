import { stoppedError } from "../../../sim/engines/engine.js";
import { TURN_MILLISECONDS } from "../../messages.js";
import type { BoardNews, Command, Frame, Order, Readings, Start } from "../../messages.js";
import type { Remark } from "../../remarks.js";

const FRAME_MILLISECONDS = 40;
/** The simulator stops a loop of the user's files by itself, with its line. This is for the rest. */
const TIMEOUT_MILLISECONDS = 3 * TURN_MILLISECONDS;

export interface RunListener {
  readings(): Readings;
  onRemarks(remarks: Remark[]): void;
  onFrame(frame: Frame): void;
  onFailure(): void;
}

/**
 * Keeps one run's worker in step with real time. It has one command under way at a time, so a busy
 * app cannot pile up frames, and one that is stuck shows as a missing answer.
 */
export class Runner {
  private readonly worker: Worker;
  private readonly commands: Command[];
  private lastAdvance = 0;
  private idle = false;
  /** While idle, the wait for the next frame; else the time limit. */
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    url: string,
    start: Start,
    private readonly listener: RunListener,
  ) {
    this.commands = [{ type: "start", ...start }];
    this.worker = new Worker(url);
    this.worker.onmessage = ({ data }: MessageEvent<BoardNews>) => this.hear(data);
    this.worker.onerror = ({ message }) => this.fail(message ?? "the simulator could not start");
  }

  send(command: Command): void {
    this.commands.push(command);
    if (this.idle) this.proceed();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.idle = false;
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
  }

  private hear(news: BoardNews): void {
    if (news.type === "remarks") return this.listener.onRemarks(news.remarks);
    if (news.type === "ready") this.lastAdvance = performance.now();
    else {
      this.listener.onFrame(news);
      if (news.failed) return this.fail();
    }
    if (this.commands.length > 0) return this.proceed();
    clearTimeout(this.timer);
    this.idle = true;
    const rest = this.lastAdvance + FRAME_MILLISECONDS - performance.now();
    this.timer = setTimeout(() => this.proceed(), rest);
  }

  private proceed(): void {
    clearTimeout(this.timer);
    this.idle = false;
    const command = this.commands.shift() ?? this.advance();
    this.worker.postMessage({ ...command, readings: this.listener.readings() } satisfies Order);
    const giveUp = (): void => this.fail(stoppedError(TIMEOUT_MILLISECONDS).message);
    this.timer = setTimeout(giveUp, TIMEOUT_MILLISECONDS);
  }

  private advance(): Command {
    const milliseconds = performance.now() - this.lastAdvance;
    this.lastAdvance += milliseconds;
    return { type: "advance", milliseconds };
  }

  private fail(text?: string): void {
    this.stop();
    if (text !== undefined) this.listener.onRemarks([{ kind: "error", text }]);
    this.listener.onFailure();
  }
}
