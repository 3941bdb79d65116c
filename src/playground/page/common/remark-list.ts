import { printable } from "../../../host/printable.js";
import { MOST_CONSOLE_LINES, type Remark } from "../../messages.js";
import { element } from "./dom.js";

const LABELLED = new Set(["warning", "violation", "error"]);
/** Pixels from the end within which the list follows new lines. */
const NEAR_END = 24;

/** The console, and the lists of warnings. */
export class RemarkList {
  private waiting: Remark[] = [];

  constructor(
    private readonly list: HTMLElement,
    private readonly goTo: (line: number) => void,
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

  private toRow({ kind, text, line }: Remark): HTMLElement {
    const row = element("div", `remark ${kind}`);
    if (LABELLED.has(kind)) row.append(element("b", "", kind), " ");
    if (line !== undefined) {
      const link = element("button", "link", `line ${line}`);
      link.addEventListener("click", () => this.goTo(line));
      row.append(link, " ");
    }
    row.append(text.replace(/[^\n\t]+/g, printable));
    return row;
  }
}
