import { BOARDS, findBoard } from "../../../memory/boards.js";
import type { Library } from "../../library.js";
import type { UploadView } from "../../messages.js";
import { byId } from "../common/dom.js";
import { RemarkList } from "../common/remark-list.js";
import { recall, remember } from "../common/storage.js";
import type { Toolbox } from "../common/toolbox.js";

const grouped = (number: number): string => number.toLocaleString("en");

/** The text for the Web IDE, and what it takes of a board. */
export class IdePane {
  private readonly board = byId<HTMLSelectElement>("upload-board");
  private readonly keep = byId<HTMLInputElement>("upload-keep");
  private readonly text = byId<HTMLTextAreaElement>("upload-text");
  private readonly remarks: RemarkList;
  private last?: { key: string; view: Promise<UploadView> };

  constructor(
    private readonly toolbox: Toolbox,
    private readonly inputs: () => Promise<{ app: string; library: Library }>,
    goTo: (line: number) => void,
  ) {
    this.remarks = new RemarkList(byId("upload-remarks"), goTo);
    for (const [name, { title }] of Object.entries(BOARDS)) this.board.add(new Option(title, name));
    if (Object.hasOwn(BOARDS, recall("board") ?? "")) this.board.value = recall("board")!;
    this.keep.value = recall("keep") ?? "";
    for (const [key, input] of Object.entries({ board: this.board, keep: this.keep }))
      input.addEventListener("change", () => {
        remember(key, input.value);
        void this.refresh();
      });
  }

  async refresh(): Promise<UploadView> {
    const keep = this.keep.value.split(/[\s,]+/).filter(Boolean);
    const request = { ...(await this.inputs()), board: this.board.value, keep };
    const key = JSON.stringify([request.app, request.library.glass, request.board, keep]);
    if (this.last?.key === key) return this.last.view;
    const last = (this.last = { key, view: this.toolbox.call("prepareUpload", request) });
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

  private show({ remarks, upload }: UploadView): void {
    this.say("");
    this.remarks.replace(remarks);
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
