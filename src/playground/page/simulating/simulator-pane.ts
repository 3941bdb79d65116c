import type { Contents } from "../../contents.js";
import type { Library } from "../../library.js";
import type { Frame, Remark } from "../../messages.js";
import { watchButton, watchPrompt, watchTemperature } from "./controls.js";
import { showDisplays } from "./displays.js";
import { byId, scriptUrl } from "../common/dom.js";
import { RemarkList } from "../common/remark-list.js";
import { Runner } from "./runner.js";
import { recall, remember } from "../common/storage.js";

/** Stored while an app has yet to answer. One that uses up the memory takes the page with it. */
const STARTING = "starting";
const MOST_MARKS = 100;
const STATES = { running: "Running", stopped: "Stopped", failed: "Failed" };

interface AppEditor {
  mark(remarks: Remark[]): void;
  goTo(line: number): void;
}

/** The displays, the board's inputs and the console, and the run behind them. */
export class SimulatorPane {
  private readonly workerUrl: string;
  private readonly console: RemarkList;
  private readonly temperature: () => number;
  private runner?: Runner;
  private marks: Remark[] = [];
  /** Until a run answers, the last one's console stays, so that typing causes no flicker. */
  private answered = false;
  private crashed = recall(STARTING) !== undefined;

  constructor(
    private readonly contents: Contents,
    private readonly editor: AppEditor,
  ) {
    this.workerUrl = scriptUrl(contents.workers.board);
    this.console = new RemarkList(byId("console"), (line) => editor.goTo(line));
    this.temperature = watchTemperature(recall("temperature"), (value) =>
      remember("temperature", value),
    );
    watchButton((pressed) => this.runner?.send({ type: "button", pressed }));
    watchPrompt((code) => {
      this.console.add([{ kind: "typed", text: code }]);
      if (this.runner) this.runner.send({ type: "evaluate", code });
      else this.console.add([{ kind: "note", text: "The app is stopped; Restart runs it again." }]);
    });
    byId("stop").addEventListener("click", () => this.enter("stopped"));
    addEventListener("pagehide", () => remember(STARTING));
  }

  run(app: string, library: Library): void {
    if (this.crashed) return this.holdBack();
    this.enter("running");
    remember(STARTING, "yes");
    this.answered = false;
    byId("displays").classList.add("stale");
    const { temperature } = this;
    const start = { app, library, bundles: this.contents.bundles, temperature: temperature() };
    this.runner = new Runner(this.workerUrl, start, {
      temperature,
      onRemarks: (remarks) => this.showRemarks(remarks),
      onFrame: (frame) => this.showFrame(frame),
      onFailure: () => this.enter("failed"),
    });
  }

  private holdBack(): void {
    this.crashed = false;
    this.enter("stopped");
    const text = "The page was ended while this app started. An edit or Restart runs it again.";
    this.console.add([{ kind: "note", text }]);
  }

  private enter(state: keyof typeof STATES): void {
    remember(STARTING);
    this.runner?.stop();
    this.runner = undefined;
    byId("board").dataset.state = state;
    if (byId("state").textContent !== STATES[state]) byId("state").textContent = STATES[state];
  }

  private forgetLastRun(): void {
    if (this.answered) return;
    this.answered = true;
    this.console.replace([]);
    this.editor.mark((this.marks = []));
    byId("clock").textContent = "";
  }

  private showRemarks(remarks: Remark[]): void {
    this.forgetLastRun();
    this.console.add(remarks);
    const placed = remarks.filter(({ line }) => line !== undefined);
    if (placed.length === 0) return;
    this.marks = [...this.marks, ...placed].slice(-MOST_MARKS);
    this.editor.mark(this.marks);
  }

  private showFrame({ seconds, panels, failed }: Frame): void {
    this.forgetLastRun();
    if (recall(STARTING) !== undefined) remember(STARTING);
    byId("clock").textContent = `${seconds.toFixed(1)} s`;
    // A half-typed line leaves the last picture in place, dimmed.
    if (!panels || (failed && panels.length === 0)) return;
    byId("displays").classList.remove("stale");
    showDisplays(panels);
  }
}
