import type { Contents } from "../../contents.js";
import type { Library } from "../../library.js";
import type { Frame } from "../../messages.js";
import type { Remark } from "../../remarks.js";
import { byId, scriptUrl, setText } from "../common/dom.js";
import { watchPrompt } from "../common/prompt.js";
import { RemarkList, type Editors } from "../common/remark-list.js";
import { recall, remember } from "../common/storage.js";
import { Controls } from "./controls.js";
import { showDisplays } from "./displays.js";
import { Runner } from "./runner.js";

/** Stored while an app has yet to answer. One that uses up the memory takes the page with it. */
const STARTING = "starting";
const MOST_MARKS = 100;
const STATES = { running: "Running", stopped: "Stopped", failed: "Failed" };

/** The simulated displays, their controls and the console, and the run behind them. */
export class SimulatorPane {
  private readonly workerUrl: string;
  private readonly console: RemarkList;
  private readonly controls = new Controls((pin, pressed) =>
    this.runner?.send({ type: "button", pin, pressed }),
  );
  private runner?: Runner;
  private marks: Remark[] = [];
  /** Until a run answers, the last one's console stays, so that typing causes no flicker. */
  private answered = false;
  private keepsLastPicture = false;
  private crashed = recall(STARTING) !== undefined;

  constructor(
    private readonly contents: Contents,
    private readonly editor: Editors,
  ) {
    this.workerUrl = scriptUrl(contents.workers.board);
    this.console = new RemarkList(byId("console"), editor);
    watchPrompt(byId("prompt"), (code) => {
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
    const { readings } = this.controls;
    const start = { app, library, bundles: this.contents.bundles };
    this.runner = new Runner(this.workerUrl, start, {
      readings: () => readings,
      onRemarks: (remarks) => this.showRemarks(remarks),
      onFrame: (frame) => this.showFrame(frame),
      onFailure: () => this.enter("failed"),
    });
  }

  /** Another app comes, which has nothing to do with the last one's displays and controls. */
  clear(): void {
    this.runner?.stop();
    this.runner = undefined;
    this.controls.show({ buttons: [], analog: [], temperature: false });
    byId("displays").classList.add("stale");
    this.keepsLastPicture = false;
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
    byId("simulator").dataset.state = state;
    setText(byId("state"), STATES[state]);
  }

  private forgetLastRun(): void {
    if (this.answered) return;
    this.answered = true;
    this.console.replace([]);
    this.editor.mark((this.marks = []));
    byId("clock").textContent = "";
  }

  private showRemarks(heard: Remark[]): void {
    const remarks = heard.map((remark) => this.editor.explain(remark));
    this.forgetLastRun();
    this.console.add(remarks);
    const placed = remarks.filter(({ line }) => line !== undefined);
    if (placed.length === 0) return;
    this.marks = [...this.marks, ...placed].slice(-MOST_MARKS);
    this.editor.mark(this.marks);
  }

  private showFrame({ seconds, panels, inputs, failed }: Frame): void {
    this.forgetLastRun();
    if (recall(STARTING) !== undefined) remember(STARTING);
    byId("clock").textContent = `${seconds.toFixed(1)} s`;
    // A half-typed line leaves the last controls in place, and the last picture, dimmed.
    if (!failed) this.controls.show(inputs);
    if (!panels || (failed && panels.length === 0 && this.keepsLastPicture)) return;
    this.keepsLastPicture = true;
    byId("displays").classList.remove("stale");
    showDisplays(panels);
  }
}
