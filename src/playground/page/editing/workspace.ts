import type { Source } from "../../../host/source.js";
import { moduleStem } from "../../../sim/app/module-stem.js";
import { APP_FILE } from "../../library.js";
import type { Remark } from "../../remarks.js";
import { byId, setText } from "../common/dom.js";
import type { Work } from "./drafts.js";
import { Editor, FOR_TABLE, forCode } from "./editor.js";
import { FileTab } from "./file-tab.js";
import { Tabs } from "./tabs.js";
import { isTypeScript, TYPESCRIPT_ADVICE } from "./typescript.js";

const TABLE_FILE = "glass.csv";

/** The tabs with their editors: the app, the user's other files, and the glass's table. */
export class Workspace {
  readonly app: Editor;
  readonly table: Editor;
  readonly tabs: Tabs;
  private fileTabs: FileTab[] = [];

  constructor(
    readonly onEdit: () => void,
    onShow: () => void,
  ) {
    this.app = new Editor(byId("app-editor"), forCode("App"), onEdit);
    this.table = new Editor(byId("glass-editor"), FOR_TABLE, onEdit);
    this.tabs = new Tabs(byId("tabs"), () => {
      this.notify("");
      onShow();
    });
  }

  get work(): Work {
    const files = this.fileTabs.map(({ file, editor }) => ({ file, text: editor.text }));
    return { app: this.app.text, table: this.table.text, files };
  }

  /** What the chosen tab holds, unless that is the Web IDE's. */
  get shown(): Source | undefined {
    const { current } = this.tabs;
    if (current.id === "app-tab") return { file: APP_FILE, text: this.app.text };
    if (current.id === "glass-tab") return { file: TABLE_FILE, text: this.table.text };
    return this.work.files[this.fileTabs.findIndex(({ tab }) => tab === current)];
  }

  /** Starts on other work, with nothing to undo. */
  open({ app, table, files }: Work): void {
    for (const fileTab of this.fileTabs) this.close(fileTab);
    this.app.open(app);
    this.table.open(table);
    for (const source of files) this.add(source);
  }

  /** The tab that `require` takes for this name. */
  find(name: string): FileTab | undefined {
    return this.fileTabs.find(({ file }) => moduleStem(file) === moduleStem(name));
  }

  /** Adds a tab. If there is one for that module, its text is replaced, which can be undone. */
  put(source: Source): FileTab {
    const fileTab = this.find(source.file) ?? this.add(source);
    fileTab.file = source.file;
    fileTab.editor.replace(source.text);
    this.onEdit();
    return fileTab;
  }

  rename(fileTab: FileTab, typed: string): void {
    const file = /\.[jt]s$/.test(typed) ? typed : `${typed}.js`;
    const objection = this.objectionTo(file, fileTab);
    fileTab.file = objection ? fileTab.file : file;
    this.notify(objection ?? "");
    this.onEdit();
  }

  remove(fileTab: FileTab): void {
    if (fileTab.editor.text.trim() && !confirm(`Remove ${fileTab.file}? This cannot be undone.`))
      return;
    this.close(fileTab);
    this.tabs.current.focus();
    this.onEdit();
  }

  /** Says something below the editor, until another tab is chosen. */
  notify(text: string): void {
    setText(byId("notice"), text);
  }

  mark(remarks: Remark[]): void {
    for (const { file, editor } of this.scripts)
      editor.mark(remarks.filter((remark) => remark.file === file));
  }

  goTo(line: number, file = APP_FILE): void {
    const script = this.scripts.find((each) => each.file === file);
    if (!script) return;
    this.tabs.show(script.tab);
    script.editor.goTo(line);
  }

  /** Drops a place that is in no tab, and tells TypeScript from a slip of the finger. */
  explain(remark: Remark): Remark {
    const script = this.scripts.find(({ file }) => file === remark.file);
    if (!script) return { ...remark, file: undefined, line: undefined };
    const isSyntaxError = remark.kind === "error" && remark.text.startsWith("SyntaxError");
    if (!isSyntaxError || !isTypeScript(script.editor.text)) return remark;
    return { ...remark, text: `${remark.text}. This looks like TypeScript. ${TYPESCRIPT_ADVICE}` };
  }

  private get scripts(): { file: string; tab: HTMLElement; editor: Editor }[] {
    return [{ file: APP_FILE, tab: byId("app-tab"), editor: this.app }, ...this.fileTabs];
  }

  private objectionTo(file: string, fileTab: FileTab): string | undefined {
    if (file.endsWith(".ts")) return TYPESCRIPT_ADVICE;
    if (!/^[\w-][\w.-]*$/.test(file))
      return "A name may have letters, digits, - and _, as in my-sensor.js.";
    const other = moduleStem(file) === moduleStem(APP_FILE) ? { file: APP_FILE } : this.find(file);
    return other && other !== fileTab ? `Another tab is called ${other.file}.` : undefined;
  }

  private add(source: Source): FileTab {
    const fileTab = new FileTab(source, this);
    byId("glass-tab").before(fileTab.tab);
    byId("glass-panel").before(fileTab.panel);
    this.fileTabs.push(fileTab);
    return fileTab;
  }

  private close(fileTab: FileTab): void {
    if (this.tabs.current === fileTab.tab) this.tabs.show(byId("app-tab"));
    this.fileTabs = this.fileTabs.filter((each) => each !== fileTab);
    fileTab.destroy();
  }
}
