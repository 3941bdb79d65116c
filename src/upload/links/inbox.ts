type OnData = (bytes: string) => void;
type OnHangUp = (cause?: string) => void;

export const toBytes = (text: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(text, (character) => character.charCodeAt(0));

/** The hearing half of a link. It keeps what comes before anybody listens. */
export class Inbox {
  private unheard = "";
  private end?: { cause?: string };
  protected listener?: { onData: OnData; onHangUp: OnHangUp };

  get isOpen(): boolean {
    return this.end === undefined;
  }

  listen(onData: OnData, onHangUp: OnHangUp): void {
    const { unheard, end } = this;
    this.listener = { onData, onHangUp };
    this.unheard = "";
    if (unheard) onData(unheard);
    if (end) onHangUp(end.cause);
  }

  receive({ buffer, byteOffset, byteLength }: ArrayBufferView): void {
    if (!this.isOpen) return;
    const bytes = new Uint8Array(buffer, byteOffset, byteLength);
    const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    if (this.listener) this.listener.onData(text);
    else this.unheard += text;
  }

  /** Only the first counts. */
  hangUp(cause?: string): void {
    if (!this.isOpen) return;
    this.end = { cause };
    this.listener?.onHangUp(cause);
  }
}
