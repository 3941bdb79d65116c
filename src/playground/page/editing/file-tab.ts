import type { Source } from "../../../host/source.js";
import { moduleStem } from "../../../sim/app/module-stem.js";
import { SETUP_FILE } from "../../library.js";
import { button, element } from "../common/dom.js";
import { Editor, forCode } from "./editor.js";

export interface FileTabOwner {
  onEdit(): void;
  rename(tab: FileTab, typed: string): void;
  remove(tab: FileTab): void;
}

let tabsMade = 0;

/** The tab and the panel of a module, or of the set-up. */
export class FileTab {
  readonly tab = element("button", "");
  readonly panel = element("div", "");
  readonly editor: Editor;
  private readonly nameField = element("input", "");
  private readonly hint = element("span", "");
  private name = "";

  constructor({ file, text }: Source, owner: FileTabOwner) {
    const { tab, panel, nameField } = this;
    const id = `file-${++tabsMade}`;
    Object.assign(tab, { id: `${id}-tab`, role: "tab", ariaSelected: "false", tabIndex: -1 });
    Object.assign(panel, { id: `${id}-panel`, role: "tabpanel", hidden: true });
    tab.setAttribute("aria-controls", panel.id);
    panel.setAttribute("aria-labelledby", tab.id);
    Object.assign(nameField, { ariaLabel: "File name", spellcheck: false, autocapitalize: "off" });
    nameField.addEventListener("change", () => owner.rename(this, nameField.value.trim()));

    const remove = button("", "Remove", () => owner.remove(this));
    const frame = element("div", "editor");
    panel.append(element("div", "hint file", nameField, this.hint, remove), frame);
    this.editor = new Editor(frame, forCode("File"), () => owner.onEdit());
    this.editor.open(text);
    this.file = file;
  }

  get file(): string {
    return this.name;
  }

  set file(file: string) {
    this.name = this.tab.textContent = this.nameField.value = file;
    const call = element("code", "", `require("${moduleStem(file)}")`);
    if (file === SETUP_FILE) this.hint.textContent = "Runs before the app, in the simulator only.";
    else this.hint.replaceChildren("The app gets it by ", call, ".");
  }

  askForName(): void {
    this.nameField.focus();
    this.nameField.setSelectionRange(0, moduleStem(this.file).length);
  }

  destroy(): void {
    this.editor.destroy();
    this.tab.remove();
    this.panel.remove();
  }
}
