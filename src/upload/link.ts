/** A connection to a board's console. Text holds one byte to a character. */
export interface Link {
  /** The rate of a serial line. Other links have none. */
  readonly baud?: number;
  /** Sends after all that was written before. It never throws: a failure shows as a hang-up. */
  write(bytes: string): void;
  /** Takes the place of an earlier listener. `onHangUp` gets the cause, where that is known. */
  listen(onData: (bytes: string) => void, onHangUp: (cause?: string) => void): void;
  close(): Promise<void>;
}

/** Where a board is, as a job file says it. */
export interface Port {
  /** A `path` is anything that `--port` takes. A `name` is searched for among all the ports. */
  type: "path" | "name";
  name: string;
}

const [XON, XOFF] = ["\x11", "\x13"];

/** What a board sent, without XON and XOFF. `holds` says which of them came last, if any did. */
export function withoutFlowControl(bytes: string): { text: string; holds?: boolean } {
  const [resumed, held] = [XON, XOFF].map((control) => bytes.lastIndexOf(control));
  if (resumed === held) return { text: bytes };
  return { text: bytes.replaceAll(XON, "").replaceAll(XOFF, ""), holds: held > resumed };
}
