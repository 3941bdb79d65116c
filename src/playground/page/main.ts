import type { Contents } from "../contents.js";
import type { Project } from "../messages.js";
import { byId } from "./common/dom.js";
import type { Editors } from "./common/remark-list.js";
import { keepSetting } from "./common/storage.js";
import { Toolbox } from "./common/toolbox.js";
import { Drafts } from "./editing/drafts.js";
import { FileButtons } from "./editing/file-buttons.js";
import { GlassPane } from "./editing/glass-pane.js";
import { offerModule } from "./editing/module-offer.js";
import { Workspace } from "./editing/workspace.js";
import { BoardPane } from "./sending/board-pane.js";
import { IdePane } from "./sending/ide-pane.js";
import { SimulatorPane } from "./simulating/simulator-pane.js";

/** A pause in typing, after which the app starts again. */
const PAUSE_MILLISECONDS = 350;

/** The loader hands it over. */
declare const contents: Contents;

const toolbox = new Toolbox(contents.workers.tools);
const drafts = new Drafts(contents.samples, openDraft);
const workspace = new Workspace(onEdit, onShowTab);
const files = new FileButtons(workspace, (title) => {
  drafts.add(title);
  openDraft();
});
const editors: Editors = {
  goTo: (line, file) => workspace.goTo(line, file),
  mark: (remarks) => workspace.mark(remarks),
  explain: (remark) => workspace.explain(remark),
  offerModule: (name) => offerModule(name, workspace, files, () => drafts.sample.title),
};
const glass = new GlassPane(workspace.table, toolbox);
const simulator = new SimulatorPane(contents, editors);
const ide = new IdePane(toolbox, project, editors);
new BoardPane(toolbox, project, editors);
const keepFields = [...document.querySelectorAll<HTMLInputElement>("input.keep")];
let pause: ReturnType<typeof setTimeout> | undefined;

async function project(): Promise<Project> {
  const { app, files } = workspace.work;
  const keep = keepFields[0].value.split(/[\s,]+/).filter(Boolean);
  return { app, keep, library: { drivers: contents.drivers, files, glass: await glass.read() } };
}

function onShowTab(): void {
  const showsIdeText = workspace.tabs.current.id === "upload-tab";
  byId("file-buttons").hidden = showsIdeText;
  if (showsIdeText) void ide.refresh();
}

async function restart(): Promise<void> {
  clearTimeout(pause);
  const { app, library } = await project();
  simulator.run(app, library);
  onShowTab();
}

function onEdit(): void {
  drafts.save(workspace.work);
  clearTimeout(pause);
  pause = setTimeout(restart, PAUSE_MILLISECONDS);
}

function openDraft(): void {
  workspace.open(drafts.work);
  glass.forget();
  simulator.clear();
  void restart();
}

keepSetting("keep", keepFields, onShowTab);
byId("restart").addEventListener("click", restart);
byId("revert").addEventListener("click", () => {
  workspace.app.replace(drafts.sample.app);
  workspace.table.replace(drafts.sample.table);
});
byId("copy").addEventListener("click", () => {
  workspace.tabs.show(byId("upload-tab"));
  void ide.copy();
});
// Another of the browser's tabs may have edited this sample, and the next key here would write over that.
addEventListener("focus", () => {
  if (JSON.stringify(drafts.work) !== JSON.stringify(workspace.work)) openDraft();
});
openDraft();
