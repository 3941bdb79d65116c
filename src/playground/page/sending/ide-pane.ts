import { BOARDS, findBoard } from "../../../memory/boards.js";
import type { IdeView, Project } from "../../messages.js";
import { byId } from "../common/dom.js";
import { RemarkList, type Editors } from "../common/remark-list.js";
import { keepSetting } from "../common/storage.js";
import type { Toolbox } from "../common/toolbox.js";

const grouped = (number: number): string => number.toLocaleString("en");

/** The text for the Web IDE, and what it takes of a board. */
export class IdePane {
  private readonly board = byId<HTMLSelectElement>("upload-board");
  private readonly text = byId<HTMLTextAreaElement>("upload-text");
  private readonly remarks: RemarkList;
  private last?: { key: string; view: Promise<IdeView> };

  constructor(
    private readonly toolbox: Toolbox,
    private readonly project: () => Promise<Project>,
    private readonly editors: Editors,
  ) {
    this.remarks = new RemarkList(byId("upload-remarks"), editors);
    for (const [name, { title }] of Object.entries(BOARDS)) this.board.add(new Option(title, name));
    keepSetting("board", [this.board], () => void this.refresh());
  }

  async refresh(): Promise<IdeView> {
    const request = { ...(await this.project()), board: this.board.value };
    const key = JSON.stringify(request);
    if (this.last?.key === key) return this.last.view;
    const last = (this.last = { key, view: this.toolbox.call("viewIdeText", request) });
    this.show({ remarks: [] });
    this.say("Trimming the modules…");
    const view = await last.view;
    if (this.last === last) this.show(view);
    return view;
  }

  async copy(): Promise<void> {
    const view = this.refresh();
    const blob = view.then(({ upload }) =>
      upload ? new Blob([upload.text], { type: "text/plain" }) : Promise.reject(),
    );
    try {
      // Safari lets only the click itself write, so the clipboard gets a promise of the text.
      await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
      this.say("Copied. Paste it into the Web IDE's editor, and upload.");
    } catch {
      if (!(await blob.catch(() => undefined))) return this.say("Nothing was copied.");
      this.text.focus();
      this.text.select();
      this.say("The browser refused the clipboard. The text is selected: copy it from here.");
    }
  }

  private say(status: string): void {
    byId("upload-status").textContent = status;
  }

  private show({ remarks, upload }: IdeView): void {
    this.say("");
    this.remarks.replace(remarks.map(this.editors.explain));
    this.text.value = upload?.text ?? "";
    byId("upload-figures").hidden = !upload;
    if (!upload) return;
    const { title, blocks } = findBoard(this.board.value)!;
    byId("upload-bytes").textContent = grouped(upload.bytes);
    byId("upload-blocks").textContent = grouped(upload.peak);
    byId("upload-room").textContent =
      `of the ${title}'s ${grouped(blocks)} blocks at the peak, and ${grouped(upload.after)} after, by estimate`;
    const meter = { max: blocks, low: 0.8 * blocks, high: 0.99 * blocks, value: upload.peak };
    Object.assign(byId("upload-meter"), meter);
  }
}
