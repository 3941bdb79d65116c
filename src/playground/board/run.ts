import { AppError, InputError } from "../../host/errors.js";
import { FIRMWARE_MODULES } from "../../memory/boards.js";
import { refuseUnparsable } from "../../program/checks/index.js";
import { startIfWaiting } from "../../program/start-up.js";
import { Board } from "../../sim/board.js";
import { formatEntry } from "../../sim/bus/recorder.js";
import type { Engine } from "../../sim/engines/engine.js";
import { APP_FILE, findInLibrary, SETUP_FILE } from "../library.js";
import { MID_SCALE, TURN_MILLISECONDS } from "../messages.js";
import type { Frame, Order, Readings, Start } from "../messages.js";
import { missingModule, type Remark } from "../remarks.js";
import { Panels } from "./panels.js";
import { Remarks } from "./remarks.js";
import { now } from "./scope.js";
import { createWorkerEngine } from "./worker-engine.js";

/** Real time for the timers of one frame. An app that needs more falls behind the clock. */
const FRAME_MILLISECONDS = 100;
const MOST_LAG_MICROSECONDS = 1e6;
/** Espruino's shortest interval, so that the work of a step stays short. */
const STEP_MICROSECONDS = 100;
/** A tap can be over within one frame, where an app that polls the button would miss it. */
const SHORTEST_LEVEL_MICROSECONDS = 100_000;

function failureRemark({ reason, file, line }: Pick<AppError, "reason" | "file" | "line">): Remark {
  const [, name] = /^Error: Module (\S+) not found/.exec(reason) ?? [];
  if (name === undefined) return { kind: "error", text: reason, file, line };
  if (!FIRMWARE_MODULES.includes(name)) return { ...missingModule(name), file, line };
  const text = `${name} is a part of some boards, but not of the simulator. A ${SETUP_FILE} can stand in for it.`;
  return { kind: "error", text, file, line };
}

/** One run of an app, as the page's commands drive it. */
export class Run {
  private readonly board: Board;
  private engine?: Engine;
  private readonly panels: Panels;
  private readonly remarks = new Remarks();
  private readings: Readings;
  /** Where the board's clock should stand by now. */
  private due = 0;
  private readonly lastEdges = new Map<string, number>();
  private failed = false;

  constructor(private readonly start: Start & Order) {
    this.readings = start.readings;
    this.board = new Board(
      {
        createEngine: (host) => (this.engine = createWorkerEngine(host, start.bundles)),
        findModule(name) {
          const found = findInLibrary(start.library, name);
          if (found && !found.ours) refuseUnparsable(found);
          return found;
        },
        readGlass() {
          throw new InputError("the page has no wiring files");
        },
      },
      {
        timeout: TURN_MILLISECONDS,
        temperature: () => this.readings.temperature,
        analog: (pin) => this.readings.analog[pin] ?? MID_SCALE,
        onConsole: (line) => {
          // A run may last for days, so the board keeps no lines.
          this.board.console.length = 0;
          this.say({ kind: "print", text: line });
        },
        onWarning: ({ message, file, line }) =>
          this.say({ kind: "warning", text: message, file, line }),
      },
    );
    this.panels = new Panels(this.board);
  }

  obey(command: Order): Frame {
    const { board, remarks } = this;
    this.readings = command.readings;
    try {
      if (command.type === "start") this.begin();
      else if (command.type === "button") this.setButton(command.pin, command.pressed);
      else if (command.type === "evaluate") this.evaluate(command.code);
      else this.advance(command.milliseconds);
    } catch (error) {
      this.fail(error);
    }
    this.sayViolations();
    remarks.flush();
    const seconds = board.clock.now / 1e6;
    const panels = this.panels.redraw();
    return { type: "frame", seconds, panels, inputs: board.inputs, failed: this.failed };
  }

  fail(error: unknown): void {
    this.failed = true;
    const failure =
      error instanceof AppError
        ? error
        : { reason: String(error), ...this.engine?.placeOf(String((error as Error)?.stack)) };
    this.say(failureRemark(failure));
  }

  /** What the chips have objected to so far goes first, so that the console keeps the order. */
  private say(remark: Remark): void {
    this.sayViolations();
    this.remarks.add(remark);
  }

  private sayViolations(): void {
    for (const entry of this.board.violations.splice(0))
      this.remarks.add({ kind: "violation", text: formatEntry(entry) });
  }

  private begin(): void {
    const { board } = this;
    const setup = this.start.library.files.find(({ file }) => file === SETUP_FILE);
    if (setup) board.run(setup.text, SETUP_FILE);
    refuseUnparsable({ file: APP_FILE, text: this.start.app });
    board.run(this.start.app, APP_FILE);
    const remedy = 'type onInit() or E.emit("init")';
    startIfWaiting(board, remedy, (text) => this.say({ kind: "note", text }));
  }

  private advance(milliseconds: number): void {
    const { board } = this;
    this.due = Math.min(this.due + 1000 * milliseconds, board.clock.now + MOST_LAG_MICROSECONDS);
    this.runUntil(this.due);
  }

  private setButton(pin: string, pressed: boolean): void {
    this.runUntil((this.lastEdges.get(pin) ?? -Infinity) + SHORTEST_LEVEL_MICROSECONDS);
    this.lastEdges.set(pin, this.board.clock.now);
    this.board.setPressed(pin, pressed);
  }

  private runUntil(microseconds: number): void {
    const { board } = this;
    const end = now() + FRAME_MILLISECONDS;
    while (board.clock.now < microseconds && now() < end)
      board.advanceTo(Math.min(microseconds, board.clock.now + STEP_MICROSECONDS));
  }

  /** As at a board's console, a mistake in a typed line leaves the app running. */
  private evaluate(code: string): void {
    try {
      this.say({ kind: "value", text: String(JSON.stringify(this.board.eval(code))) });
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      this.say(failureRemark(error));
    }
  }
}
