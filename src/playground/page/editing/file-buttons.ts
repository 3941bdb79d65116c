import { InputError } from "../../../host/errors.js";
import type { Source } from "../../../host/source.js";
import { moduleStem } from "../../../sim/app/module-stem.js";
import { APP_FILE, SETUP_FILE } from "../../library.js";
import { byId } from "../common/dom.js";
import { readFile, saveFile } from "./disk.js";
import { TYPESCRIPT_ADVICE } from "./typescript.js";
import type { Workspace } from "./workspace.js";

const NEW_MODULE = `// What a module puts on exports, the app can use.
exports.greeting = function (name) {
  return "Hello, " + name;
};
`;

const NEW_SETUP = `// Stand-ins for what the simulator lacks. This one is a DS18B20 that always reads 18.5.
Modules.addCached("DS18B20", function () {
  exports.connect = function () {
    return { getTemp: function () { return 18.5; } };
  };
});
`;

const EXPORTS = /\bexports\s*[.=[]/;
/** By a pattern, since a file that does not parse must open too. */
const namesIn = ({ text }: Source): string[] =>
  [...text.matchAll(/require\(\s*["'`](.+?)["'`]/g)].map(([, name]) => moduleStem(name));

const isScript = (name: string): boolean => /\.js$/i.test(name);
const isTable = (name: string): boolean => /\.(csv|tsv|md|txt)$/i.test(name);

/** The buttons below the editor, which add, open and save files. */
export class FileButtons {
  private readonly chooser = byId<HTMLInputElement>("file-chooser");
  /** The module that the chooser was opened for, if any. */
  private wanted?: string;

  constructor(
    private readonly workspace: Workspace,
    /** Starts an empty draft with this title, so that an opened app replaces nothing. */
    private readonly startDraft: (title: string) => void,
  ) {
    byId("new-module").addEventListener("click", () => this.addModule());
    byId("new-setup").addEventListener("click", () => this.addSetup());
    byId("open").addEventListener("click", () => this.choose());
    byId("save").addEventListener("click", () => saveFile(workspace.shown!));
    this.chooser.addEventListener("change", () => {
      void this.open([...this.chooser.files!]);
      this.chooser.value = "";
    });
  }

  /** With `module`, a lone script becomes that module, whatever its own name. */
  choose(module?: string): void {
    this.wanted = module;
    this.chooser.click();
  }

  private addModule(): void {
    const { workspace } = this;
    let file = "my-module.js";
    for (let number = 2; workspace.find(file); number++) file = `my-module-${number}.js`;
    const fileTab = workspace.put({ file, text: NEW_MODULE });
    workspace.tabs.show(fileTab.tab);
    fileTab.askForName();
  }

  private addSetup(): void {
    const { workspace } = this;
    const { tab } =
      workspace.find(SETUP_FILE) ?? workspace.put({ file: SETUP_FILE, text: NEW_SETUP });
    workspace.tabs.show(tab);
  }

  private async open(files: File[]): Promise<void> {
    const sources: Source[] = [];
    const refusals: string[] = [];
    for (const file of files)
      try {
        if (/\.[cm]?ts$/i.test(file.name)) throw new InputError(TYPESCRIPT_ADVICE);
        if (!isScript(file.name) && !isTable(file.name))
          throw new InputError(
            "The page opens .js files, and pin tables as .csv, .tsv, .md or .txt",
          );
        sources.push(await readFile(file));
      } catch (error) {
        refusals.push(`${file.name} was not opened. ${(error as Error).message}.`);
      }
    const notes = this.place(sources);
    this.workspace.notify([...refusals, ...notes].join(" "));
  }

  /** Returns what the user should know of where they went. */
  private place(sources: Source[]): string[] {
    const { workspace, wanted } = this;
    const [table, ...otherTables] = sources.filter(({ file }) => isTable(file));
    const scripts = sources
      .filter(({ file }) => isScript(file))
      .map(({ file, text }) => ({ file: file.replace(/\.js$/i, ".js"), text }));
    if (wanted !== undefined && scripts.length === 1) scripts[0].file = `${moduleStem(wanted)}.js`;
    const app = this.appAmong(scripts);
    if (app) {
      this.startDraft(app.file);
      workspace.app.replace(app.text);
    }
    const tabs = scripts.filter((each) => each !== app).map((each) => workspace.put(each).tab);
    if (table) workspace.table.replace(table.text);
    const shown = app ? byId("app-tab") : (tabs[0] ?? (table && byId("glass-tab")));
    if (shown && wanted === undefined) workspace.tabs.show(shown);
    return otherTables.map(({ file }) => `${file} was not opened, as the page holds one table.`);
  }

  /** `app.js`, or else a script that exports nothing and that no other requires. */
  private appAmong(scripts: Source[]): Source | undefined {
    const { app, files } = this.workspace.work;
    const all = [{ file: APP_FILE, text: app }, ...files, ...scripts];
    const isRequired = (script: Source): boolean =>
      all.some((other) => other !== script && namesIn(other).includes(moduleStem(script.file)));
    return (
      scripts.find(({ file }) => moduleStem(file) === moduleStem(APP_FILE)) ??
      scripts.find(
        (script) => script.file !== SETUP_FILE && !EXPORTS.test(script.text) && !isRequired(script),
      )
    );
  }
}
