import { unpackContents } from "../contents.js";
import type { Library } from "../library.js";
import { SimulatorPane } from "./simulating/simulator-pane.js";
import { byId } from "./common/dom.js";
import { Drafts } from "./editing/drafts.js";
import { Editor, FOR_APP, FOR_TABLE } from "./editing/editor.js";
import { GlassPane } from "./editing/glass-pane.js";
import { Tabs } from "./common/tabs.js";
import { Toolbox } from "./common/toolbox.js";
import { IdePane } from "./sending/ide-pane.js";

/** A pause in typing, after which the app starts again. */
const PAUSE_MILLISECONDS = 350;

const contents = await unpackContents(byId("contents").textContent);
const toolbox = new Toolbox(contents.workers.tools);
const drafts = new Drafts(contents.samples, openDraft);
const app = new Editor(byId("app-editor"), FOR_APP, onEdit);
const table = new Editor(byId("glass-editor"), FOR_TABLE, onEdit);
const tabs = new Tabs(refreshUpload);
const glass = new GlassPane(table, toolbox);
const upload = new IdePane(toolbox, inputs, goToAppLine);
const board = new SimulatorPane(contents, {
  mark: (remarks) => app.mark(remarks),
  goTo: goToAppLine,
});
let pause: ReturnType<typeof setTimeout> | undefined;

async function inputs(): Promise<{ app: string; library: Library }> {
  return { app: app.text, library: { drivers: contents.drivers, glass: await glass.read() } };
}

function goToAppLine(line: number): void {
  tabs.show("app");
  app.goTo(line);
}

function refreshUpload(): void {
  if (tabs.current === "upload") void upload.refresh();
}

async function restart(): Promise<void> {
  clearTimeout(pause);
  const { app, library } = await inputs();
  board.run(app, library);
  refreshUpload();
}

function onEdit(): void {
  drafts.save({ app: app.text, table: table.text });
  clearTimeout(pause);
  pause = setTimeout(restart, PAUSE_MILLISECONDS);
}

function openDraft(): void {
  app.open(drafts.work.app);
  glass.open(drafts.work.table);
  void restart();
}

byId("restart").addEventListener("click", restart);
byId("revert").addEventListener("click", () => {
  app.replace(drafts.sample.app);
  table.replace(drafts.sample.table);
});
byId("copy").addEventListener("click", () => {
  tabs.show("upload");
  void upload.copy();
});
// Another tab may have edited this sample, and the next key here would write over that.
addEventListener("focus", () => {
  if (drafts.work.app !== app.text || drafts.work.table !== table.text) openDraft();
});
openDraft();
