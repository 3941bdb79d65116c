import { AppError, InputError } from "../../host/errors.js";
import { moduleStem } from "../../sim/app/driver-calls.js";
import { Board } from "../../sim/board.js";
import { formatEntry } from "../../sim/bus/recorder.js";
import type { Engine } from "../../sim/engines/engine.js";
import { findInLibrary, isGlassName, NO_GLASS } from "../library.js";
import { APP_FILE, type Command, type Frame, type Remark, type Start } from "../messages.js";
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

const lineInApp = ({ file, line }: { file?: string; line?: number }): number | undefined =>
  file === APP_FILE ? line : undefined;

/** One run of an app, as the page's commands drive it. */
export class Run {
  private readonly board: Board;
  private engine?: Engine;
  private readonly panels: Panels;
  private readonly remarks = new Remarks();
  private temperature: number;
  /** Where the board's clock should stand by now. */
  private due = 0;
  private lastEdge = -Infinity;
  private failed = false;

  constructor(private readonly start: Start) {
    this.temperature = start.temperature;
    this.board = new Board(
      {
        createEngine: (host) => (this.engine = createWorkerEngine(host, start.bundles)),
        findModule: (name) => findInLibrary(start.library, moduleStem(name)),
        readGlass() {
          throw new InputError("the page has no wiring files");
        },
      },
      {
        temperature: () => this.temperature,
        onConsole: (line) => {
          // A run may last for days, so the board keeps no lines.
          this.board.console.length = 0;
          this.say("print", line);
        },
        onWarning: (warning) => this.say("warning", warning.message, lineInApp(warning)),
      },
    );
    this.panels = new Panels(this.board);
  }

  obey(command: Command): Frame {
    const { board, remarks } = this;
    try {
      if (command.type === "start") this.begin();
      else if (command.type === "button") this.setButton(command.pressed);
      else if (command.type === "evaluate") this.evaluate(command.code);
      else this.advance(command.milliseconds, command.temperature);
    } catch (error) {
      this.fail(error);
    }
    this.sayViolations();
    remarks.flush();
    const seconds = board.clock.now / 1e6;
    return { type: "frame", seconds, panels: this.panels.redraw(), failed: this.failed };
  }

  fail(error: unknown): void {
    this.failed = true;
    const { reason, ...place } =
      error instanceof AppError
        ? error
        : { reason: String(error), ...this.engine?.placeOf(String((error as Error)?.stack)) };
    this.say("error", reason + this.hintFor(reason), lineInApp(place));
  }

  /** What the chips have objected to so far goes first, so that the console keeps the order. */
  private say(kind: Remark["kind"], text: string, line?: number): void {
    this.sayViolations();
    this.remarks.add(kind, text, line);
  }

  private sayViolations(): void {
    for (const entry of this.board.violations.splice(0))
      this.remarks.add("violation", formatEntry(entry));
  }

  private begin(): void {
    const { board } = this;
    board.run(this.start.app, APP_FILE);
    if (!board.awaitsBoot) return;
    if (board.showsNothing) {
      this.say("note", "The app waits for init, so it was started as at power-up.");
      board.boot();
    } else this.say("note", 'The code for power-up has not run; type onInit() or E.emit("init").');
  }

  private advance(milliseconds: number, temperature: number): void {
    const { board } = this;
    this.temperature = temperature;
    this.due = Math.min(this.due + 1000 * milliseconds, board.clock.now + MOST_LAG_MICROSECONDS);
    this.runUntil(this.due);
  }

  private setButton(pressed: boolean): void {
    this.runUntil(this.lastEdge + SHORTEST_LEVEL_MICROSECONDS);
    this.lastEdge = this.board.clock.now;
    this.board.setInput("BTN", pressed);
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
      this.say("value", String(JSON.stringify(this.board.eval(code))));
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      this.say("error", error.reason, lineInApp(error));
    }
  }

  private hintFor(reason: string): string {
    const [, name] = /^Error: Module (.*) not found$/.exec(reason) ?? [];
    if (name === undefined) return "";
    if (isGlassName(name)) return `; ${NO_GLASS}`;
    const drivers = Object.keys(this.start.library.drivers).join(", ");
    return `; this page has ${drivers}, and the Glass tab's table as my-glass`;
  }
}
