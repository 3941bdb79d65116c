// What lies between a browser's stand-in for a port or a radio, and a board.

import { BLUETOOTH, PacedLink } from "../../support/boards/paced-link.js";
import { webBluetooth } from "./web-bluetooth.js";
import { webSerial } from "./web-serial.js";

/** The operating system's side. A test sets its fields, as a user would plug and choose. */
export class Socket {
  /** A `StandInBoard` or a `RealBoard`. Without one, the port opens and nothing answers. */
  board;
  /** The rate of the board's console. A board with a USB port of its own has none. */
  baud;
  isChosen = true;
  isBusy = false;
  /** More options for the next `PacedLink`. */
  pace = {};
  /** The rate of each opening so far, or "radio". */
  openings = [];
  isOpen = false;
  link;

  /** What the browser has yet to read: lists of bytes, line errors, and the end. */
  #news = [];
  #wake = () => {};

  /** Gives a page these of `serial` and `bluetooth`, and takes the other away. */
  async plugInto(page, ...names) {
    await page.exposeFunction("wire", this.wire);
    for (const [name, standIn] of Object.entries({ serial: webSerial, bluetooth: webBluetooth })) {
      const added = names.includes(name) ? `navigator.${name} = (${standIn})(wire);` : "";
      await page.addInitScript(`delete Navigator.prototype.${name}; ${added}`);
    }
  }

  wire = (call, argument) => this[call](argument);

  choose() {
    return this.isChosen;
  }

  open(baud) {
    if (this.isBusy || this.isOpen) return false;
    this.openings.push(baud ?? "radio");
    [this.isOpen, this.#news, this.link] = [true, [], undefined];
    if (!this.board || (baud && this.baud && baud !== this.baud)) return true;
    const link = new PacedLink(this.board, { ...(baud ? { baud } : BLUETOOTH), ...this.pace });
    link.listen(
      (bytes) => this.#tell({ bytes: [...Buffer.from(bytes, "latin1")] }),
      () => this.#tell({}),
    );
    this.link = link;
    return true;
  }

  /** At a wrong rate, what comes back is noise. */
  write(bytes) {
    if (this.link) this.link.write(Buffer.from(bytes).toString("latin1"));
    else if (this.board) this.#tell({ bytes: [0xfe, 0x00] }, { error: "FramingError" });
    return this.link?.isOpen ?? true;
  }

  /** Gives `bytes`, an `error` of the line, or neither once the board is gone. */
  async read(most) {
    const news = this.#news;
    while (news.length === 0) await new Promise((resolve) => (this.#wake = resolve));
    if (!news[0].bytes) return news.shift();
    const bytes = [];
    while (news[0]?.bytes) bytes.push(...news.shift().bytes);
    if (bytes.length > most) news.unshift({ bytes: bytes.splice(most) });
    return { bytes };
  }

  async close() {
    this.isOpen = false;
    await this.link?.close();
    this.#tell({});
  }

  #tell(...news) {
    this.#news.push(...news);
    this.#wake();
  }
}
