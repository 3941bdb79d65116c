import { printable } from "../../../host/printable.js";
import { APP_FILE } from "../../library.js";
import { MOST_CONSOLE_LINES, type Remark } from "../../remarks.js";
import { asSentence, button, element } from "./dom.js";

const LABELLED = new Set(["warning", "violation", "error"]);
/** Pixels from the end within which the list follows new lines. */
const NEAR_END = 24;

/** What the user can do from a remark. */
export interface RemarkActions {
  goTo(line: number, file?: string): void;
  /** The buttons that add a module which the page lacks. */
  offerModule?(name: string): HTMLElement;
}

/** What the panes that run or send the app need of its editors. */
export interface Editors extends RemarkActions {
  explain(remark: Remark): Remark;
  mark(remarks: Remark[]): void;
}

/** The consoles, and the lists of warnings. */
export class RemarkList {
  private waiting: Remark[] = [];

  constructor(
    private readonly list: HTMLElement,
    private readonly actions: RemarkActions,
  ) {}

  /** The lines appear with the browser's next frame, so that a flood costs one layout. */
  add(remarks: Remark[]): void {
    if (this.waiting.length === 0) requestAnimationFrame(() => this.render());
    this.waiting = [...this.waiting, ...remarks].slice(-MOST_CONSOLE_LINES);
  }

  replace(remarks: Remark[]): void {
    this.waiting = [];
    this.list.replaceChildren(...remarks.map((remark) => this.toRow(remark)));
  }

  private render(): void {
    const { list } = this;
    const follows = list.scrollHeight - list.scrollTop - list.clientHeight < NEAR_END;
    list.append(...this.waiting.splice(0).map((remark) => this.toRow(remark)));
    for (let extra = list.childElementCount - MOST_CONSOLE_LINES; extra > 0; extra--)
      list.firstElementChild!.remove();
    if (follows) list.scrollTop = list.scrollHeight;
  }

  private toRow({ kind, text, file = APP_FILE, line, missing }: Remark): HTMLElement {
    const row = element("div", `remark ${kind}`);
    if (LABELLED.has(kind)) row.append(element("b", "", kind), " ");
    if (line !== undefined) {
      const place = file === APP_FILE ? `line ${line}` : `${file} line ${line}`;
      row.append(
        button("link", place, () => this.actions.goTo(line, file)),
        " ",
      );
    }
    row.append((kind === "note" ? asSentence(text) : text).replace(/[^\n\t]+/g, printable));
    if (missing !== undefined) row.append(this.actions.offerModule?.(missing) ?? "");
    return row;
  }
}
