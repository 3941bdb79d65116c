import type { Program } from "../../../program/gather.js";
import { RATES, type UploadOptions } from "../../../upload/index.js";
import { chooseBluetoothRoute, chooseUsbRoute, type Attempt } from "../../links/routes.js";
import type { Project } from "../../messages.js";
import { errorRemark, type Remark } from "../../remarks.js";
import { asSentence, byId, setText } from "../common/dom.js";
import type { Editors } from "../common/remark-list.js";
import { keepSetting, recall, remember } from "../common/storage.js";
import type { Toolbox } from "../common/toolbox.js";
import { BoardConsole } from "./board-console.js";
import { Connection } from "./connection.js";

type State = "apart" | "sending" | "connected";

/** The rate at which a board answered last. */
const LAST_RATE = "last-rate";

/** Why a way to the board is not offered, if one is not. */
function lackOfRoutes(): string {
  const [hasUsb, hasBluetooth] = ["serial", "bluetooth"].map((name) => name in navigator);
  if (hasUsb && hasBluetooth) return "";
  if (hasUsb) return "This browser has no Web Bluetooth, so it can send only by USB.";
  if (hasBluetooth) return "This browser has no Web Serial, so it can send only by Bluetooth.";
  const remedy = isSecureContext
    ? "Open the page in Chrome or Edge"
    : "Open the page by https, or save it as a file";
  return `This browser gives the page neither Web Serial nor Web Bluetooth. ${remedy}, or use Copy for the Web IDE.`;
}

/** The real board: choosing it, sending the app to it, and its console afterwards. */
export class BoardPane {
  private readonly console: BoardConsole;
  private readonly target = byId<HTMLSelectElement>("send-target");
  private readonly rate = byId<HTMLSelectElement>("send-rate");
  private readonly progress = byId<HTMLProgressElement>("send-progress");
  private connection?: Connection;
  private state: State = "apart";

  constructor(
    private readonly toolbox: Toolbox,
    private readonly project: () => Promise<Project>,
    private readonly editors: Editors,
  ) {
    this.console = new BoardConsole(editors);
    for (const baud of RATES) this.rate.add(new Option(`${baud} baud`, String(baud)));
    keepSetting("target", [this.target]);
    keepSetting("rate", [this.rate]);
    byId("send-usb").hidden = byId("send-rate-field").hidden = !("serial" in navigator);
    byId("send-bluetooth").hidden = !("bluetooth" in navigator);
    byId("send-lack").textContent = lackOfRoutes();

    const onClick = (id: string, act: () => unknown): void =>
      byId(id).addEventListener("click", act);
    onClick("send", () => this.open());
    onClick("send-again", () => this.send(this.connection!));
    onClick("send-usb", () =>
      this.sendBy(chooseUsbRoute(Number(this.rate.value), Number(recall(LAST_RATE)) || undefined)),
    );
    onClick("send-bluetooth", () => this.sendBy(chooseBluetoothRoute()));
    onClick("disconnect", () => this.disconnect());
    onClick("board-close", () => this.hide());
    addEventListener("beforeunload", (event) => this.state === "sending" && event.preventDefault());
    this.enter("apart", "Not connected");
  }

  /** With a board connected, one click sends. Otherwise the user first says how to reach it. */
  private open(): void {
    const card = byId("board");
    card.hidden = false;
    card.scrollIntoView({ block: "nearest" });
    if (this.state === "connected") void this.send(this.connection!);
    else card.querySelector<HTMLElement>("#send-ways button:not([hidden])")?.focus();
  }

  private hide(): void {
    byId("board").hidden = true;
    byId("send").focus();
  }

  private async sendBy(choice: Promise<Attempt[]>): Promise<void> {
    this.console.log.replace([]);
    try {
      const attempts = await choice;
      await this.connection?.end();
      await this.send((this.connection = new Connection(attempts)));
    } catch (error) {
      this.complain(error);
    }
  }

  private async send(connection: Connection): Promise<void> {
    this.enter("sending", "Preparing the app…");
    // The button that had the focus is gone for now.
    byId("board-console").focus({ preventScroll: true });
    this.console.log.replace([]);
    let isSent = false;
    try {
      const { remarks, program } = await this.toolbox.call("prepare", await this.project());
      if (connection.isEnded) return;
      this.say(...remarks);
      if (program) await this.upload(connection, program);
      isSent = program !== undefined;
    } catch (error) {
      if (!connection.isEnded) this.complain(error);
    }
    if (connection.isEnded) return;
    const { link, how } = connection;
    if (!link) return this.enter("apart", "Not sent");
    if (isSent && link.baud) remember(LAST_RATE, String(link.baud));
    this.enter("connected", isSent ? `Sent ${how}` : `Not sent; connected ${how}`);
    // A hang-up that has broken the upload off is heard again at once, and has been reported.
    let isNews = isSent;
    this.console.attach(link, (cause) => this.onHangUp(connection, isNews, cause));
    isNews = true;
  }

  private async upload(connection: Connection, program: Program): Promise<void> {
    const flash = this.target.value === "flash";
    const options: UploadOptions = {
      flash,
      setTime: true,
      savings: { flash: flash ? undefined : "sending it to Flash keeps the code out of RAM" },
      tryRate: (baud) =>
        this.rate.value ? `choose ${baud} baud under More` : "see that the board runs Espruino",
    };
    await connection.send(program, options, {
      onAttempt: (how) => this.enter("sending", `Calling the board ${how}…`),
      tell: (text) => this.say({ kind: "note", text }),
      warn: (text) => this.say({ kind: "warning", text: text.replace(/^warning: /, "") }),
      print: (text) => this.say({ kind: "print", text }),
      progress: (value, max) => {
        setText(byId("board-state"), "Sending…");
        Object.assign(this.progress, { max, value });
      },
    });
    const text = flash
      ? "The app is in the board's flash. It runs now, and at each power-up."
      : "The app is in the board's RAM. It runs until the board is reset or loses its power.";
    this.say({ kind: "success", text });
  }

  private onHangUp(connection: Connection, isNews: boolean, cause = "the board hung up"): void {
    if (connection.isEnded) return;
    void connection.end();
    if (isNews) this.say({ kind: "note", text: `The connection has ended: ${cause}` });
    this.enter("apart", isNews ? "Not connected" : "Not sent");
  }

  private disconnect(): void {
    void this.connection!.end();
    const text = "Sending was cancelled. The board may hold a part of the app, so send it again.";
    if (this.state === "sending") this.say({ kind: "note", text });
    this.enter("apart", "Not connected");
  }

  private complain(error: unknown): void {
    const remark = errorRemark(error);
    this.say({ ...remark, text: remark.line ? remark.text : asSentence(remark.text) });
  }

  private say(...remarks: Remark[]): void {
    this.console.log.add(remarks.map(this.editors.explain));
  }

  private enter(state: State, words: string): void {
    this.state = byId("board").dataset.state = state;
    setText(byId("board-state"), words);
    this.console.detach();
    this.progress.removeAttribute("value");
    this.progress.hidden = state !== "sending";
    this.target.disabled = byId<HTMLButtonElement>("send").disabled = state === "sending";
    byId("send-ways").hidden = byId("board-close").hidden = state !== "apart";
    byId("send-again").hidden = state !== "connected";
    byId("disconnect").hidden = state === "apart";
    byId("disconnect").textContent = state === "sending" ? "Cancel" : "Disconnect";
  }
}
