import type { GlassView } from "../../messages.js";
import { byId, paint } from "../common/dom.js";
import type { Editor } from "./editor.js";
import { RemarkList } from "../common/remark-list.js";
import type { Toolbox } from "../common/toolbox.js";

/** Shows what the glass table says. */
export class GlassPane {
  private readonly remarks: RemarkList;
  private last?: { table: string; module: Promise<string | undefined> };

  constructor(
    private readonly editor: Editor,
    private readonly toolbox: Toolbox,
  ) {
    this.remarks = new RemarkList(byId("glass-remarks"), editor);
  }

  /** Reads the table if it has changed, and gives its module. */
  read(): Promise<string | undefined> {
    const table = this.editor.text;
    if (this.last?.table !== table) {
      const view = this.toolbox.call("viewGlass", table);
      this.last = { table, module: view.then((read) => this.show(read)) };
    }
    return this.last.module;
  }

  /** The editor has been given another table, and has lost its marks. */
  forget(): void {
    this.last = undefined;
  }

  private show({ remarks, reading }: GlassView): string | undefined {
    this.remarks.replace(remarks);
    this.editor.mark(remarks);
    byId("glass-count").textContent = remarks.length > 0 ? String(remarks.length) : "";
    byId("glass-picture").hidden = byId("glass-summary").hidden = !reading;
    if (!reading) return undefined;
    byId("glass-summary").textContent = reading.summary;
    paint(byId("glass-picture"), reading.picture);
    return reading.module;
  }
}
