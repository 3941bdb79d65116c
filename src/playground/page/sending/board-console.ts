import { printable } from "../../../host/printable.js";
import { asConsole, type Link } from "../../../upload/index.js";
import type { Remark } from "../../remarks.js";
import { byId } from "../common/dom.js";
import { watchPrompt } from "../common/prompt.js";
import { RemarkList, type RemarkActions } from "../common/remark-list.js";
import { TerminalLines } from "./terminal-lines.js";

const CONTROL_C = "\x03";

/** What the real board prints, and the line for typing to it. */
export class BoardConsole {
  readonly log: RemarkList;
  private type?: (keys: string) => Promise<void>;
  /** The line that was typed last, until the board has echoed it. */
  private echo?: string;

  constructor(actions: RemarkActions) {
    this.log = new RemarkList(byId("board-console"), actions);
    watchPrompt(byId("board-prompt"), (text) => {
      this.log.add([{ kind: "typed", text }]);
      this.echo = text.trim();
      void this.type?.(`${text}\r`);
    });
    byId("interrupt").addEventListener("click", () => void this.type?.(CONTROL_C));
    this.detach();
  }

  /** Takes the link over from an upload. */
  attach(link: Link, onHangUp: (cause?: string) => void): void {
    const terminal = new TerminalLines();
    byId<HTMLFieldSetElement>("board-input").disabled = false;
    const show = (text: string): void => {
      this.log.add(terminal.read(text).flatMap((line) => this.toRemarks(line)));
      const { unfinished } = terminal;
      const isEcho = (this.echo ?? "").startsWith(unfinished.replace(/^>/, ""));
      byId("board-unfinished").textContent = isEcho ? "" : printable(unfinished);
    };
    this.type = asConsole(link, show, onHangUp);
  }

  detach(): void {
    this.type = this.echo = undefined;
    byId<HTMLFieldSetElement>("board-input").disabled = true;
    byId("board-unfinished").textContent = "";
  }

  private toRemarks(text: string): Remark[] {
    if (text.replace(/^[>:]/, "").trim() !== this.echo) return [{ kind: "print", text }];
    this.echo = undefined;
    return [];
  }
}
