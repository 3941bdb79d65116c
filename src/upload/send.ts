// An upload from its greeting to the board's last word.

import { fromByteString } from "../host/byte-strings.js";
import type { Notes } from "../host/notes.js";
import { checkFit, describeSize, spareBytes, type Savings } from "../memory/fit.js";
import { REPEATED, type Conversation } from "./conversation.js";
import { Courier } from "./courier.js";
import { SilenceError } from "./failures.js";
import type { Plan } from "./plan.js";
import { inRuns, RESTARTING, statementsOf } from "./statements.js";
import { planReplacement, writeFiles, type Replacement } from "./storage.js";
import { checkVersion, FREE_BLOCKS, hasFile, surveyBoard, surveyStorage } from "./survey.js";
import { InTheWayError, type Survey } from "./survey.js";

export interface SendOptions {
  /** Whether the board is reset first. The default is true. */
  reset?: boolean;
  /** Gives the board the host's time and time zone. */
  setTime?: boolean;
  /** Said where the app does not fit. */
  savings?: Savings;
}

export interface Listeners extends Notes {
  /** Hears how many of the app's bytes the board has confirmed. */
  progress?(done: number, total: number): void;
  /** Hears each line that the new app prints, until the link gets another listener. */
  print?(line: string): void;
}

/** Milliseconds for which the old app may keep a question unanswered, before it is stopped. */
const OLD_APP_WAIT = 5000;
const START_UP_CODE = '+!!global.onInit,+!!(E&&E["#oninit"])';

function clockSetting(): string {
  const now = new Date();
  return `setTime(${now.getTime() / 1000});E.setTimeZone(${-now.getTimezoneOffset() / 60});`;
}

export class Sending {
  private readonly courier: Courier;
  private readonly resets: boolean;
  private done = 0;
  private total = 0;

  constructor(
    private readonly board: Conversation,
    private readonly plan: Plan,
    private readonly options: SendOptions,
    private readonly listeners: Listeners,
  ) {
    this.courier = new Courier(board);
    this.resets = options.reset ?? true;
  }

  /** All that can be refused beforehand is, while the old app still runs. */
  async run(): Promise<void> {
    const { board, courier, plan, listeners } = this;
    const statements = statementsOf(plan.script ?? "");
    checkVersion(await board.greet({ mayReset: this.resets }));
    const { survey, change } = await this.survey([OLD_APP_WAIT]).catch(async (error) => {
      if (!this.resets || !(error instanceof SilenceError || error instanceof InTheWayError))
        throw error;
      await board.forceReset();
      await board.greet();
      return this.survey();
    });
    listeners.tell(`${survey.name}, firmware ${survey.version}`);
    const empty = { ...survey, storage: change?.room ?? Infinity };
    checkFit(plan.size, change?.needed ?? 0, empty, this.options.savings ?? {});
    for (const risk of change?.risks ?? []) listeners.warn(`warning: ${risk}`);

    const room = { ...survey, blocks: await this.clear(survey) };
    listeners.tell(describeSize(plan.size, room));
    const doubt = checkFit(plan.size, 0, room, this.options.savings ?? {});
    if (doubt) listeners.warn(doubt);

    const runs = inRuns(statements, spareBytes(plan.size, room));
    const texts = [...(change?.writes ?? []).map(({ bytes }) => bytes), ...runs];
    this.total = texts.join("").length;
    this.advance(0);

    board.judge();
    if (this.options.setTime) await courier.deliver(clockSetting());
    if (change) await this.store(change);
    if (plan.script !== undefined) await this.enter(runs);
  }

  private async survey(waits?: number[]): Promise<{ survey: Survey; change?: Replacement }> {
    const { files } = this.plan;
    const survey = await surveyBoard(this.board, waits);
    if (files.length === 0) return { survey };
    const storage = await surveyStorage(
      this.board,
      files.map(({ name }) => name),
      waits,
    );
    return { survey, change: planReplacement(files, storage) };
  }

  /** Stops the old app, and gives the blocks that the new one will have. */
  private async clear(survey: Survey): Promise<number> {
    const { board, courier, listeners } = this;
    const questions = `${FREE_BLOCKS},${hasFile(".bootrst")}`;
    const [free, survivor] = await (this.resets ? courier.reset(questions) : board.ask(questions));
    if (this.plan.script === undefined && (survivor === "1" || !this.resets)) {
      // Its errors would count as the upload's, and its memory will be free after the restart.
      await board.ask("0", { andThen: "clearInterval();clearWatch()" });
      return survey.blocks;
    }
    if (survivor === "1")
      listeners.warn(
        "warning: the board's .bootrst runs even after a reset, and so beside this app; " +
          "an upload to flash replaces it",
      );
    return survey.blocks === Infinity ? Infinity : Number(free);
  }

  private async store(change: Replacement): Promise<void> {
    const { courier, listeners } = this;
    const isApp = this.plan.script === undefined;
    await writeFiles(courier, change, this.advance);
    const onDone = (): void => {
      for (const what of change.replaced) listeners.tell(`Replaced ${what}`);
      this.listenToApp();
    };
    await courier.deliver(change.after, { alone: true, onDone });
    if (isApp) await courier.awaitRestart("load()");
  }

  private async enter(runs: string[]): Promise<void> {
    const { board, courier } = this;
    this.listenToApp();
    for (const [index, run] of runs.entries()) {
      const [, restart] = RESTARTING.exec(run) ?? [];
      const last = restart !== undefined || index === runs.length - 1;
      await courier.deliver(run, { last, onProgress: this.advance });
      if (restart) await courier.awaitRestart(`${restart}()`);
    }
    await courier.dismiss();
    const [onInit, onEvent] = await board.ask(START_UP_CODE, { waits: REPEATED });
    if (this.plan.startsItself || (onInit === "0" && onEvent === "0")) return;
    const call = onInit === "1" ? "onInit()" : 'E.emit("init")';
    this.listeners.warn(
      `the app's code for power-up has not run; type ${call} at the board's console, or upload to flash`,
    );
  }

  private listenToApp(): void {
    // A stack trace ends with the line that was typed, which is ours, above a caret.
    let isOurs = false;
    this.board.judge((line) => {
      isOurs ||= /^ +at REPL \(/.test(line);
      if (!isOurs) this.listeners.print?.(fromByteString(line));
      if (/^ *\^$/.test(line)) isOurs = false;
    });
  }

  private readonly advance = (bytes: number): void =>
    this.listeners.progress?.((this.done += bytes), this.total);
}
