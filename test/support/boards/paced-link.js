// A `Link` as slow as a real one, which ends in a board's small input queue.
//
// The board is a `StandInBoard` or a `RealBoard`. It has a `clock`, says whether it `isBusy`, can
// `read` bytes, and calls `onOutput` and `onIdle`. What arrives while it is busy waits in the queue,
// and what does not fit there is lost.

const PACKET_BYTES = 20;
const BITS_A_BYTE = 10;
/** Shares of the queue, as on an nRF52. */
const [XOFF_ABOVE, XON_BELOW] = [3 / 8, 2 / 8];

/** A connection interval of 15 ms, with one packet in each. */
export const BLUETOOTH = { baud: undefined, bytesPerSecond: 1333, latency: 15, queue: 1024 };

export class PacedLink {
  /** All that the host wrote. */
  written = "";
  /** Bytes that found the queue full. */
  lost = 0;
  mostQueued = 0;
  /** Bytes that the host wrote although it had heard an XOFF. */
  writtenWhileHeld = 0;
  isOpen = true;

  #board;
  #options;
  #queue = "";
  #arrived = 0;
  #xoff = { sent: false, heard: false };
  /** For each direction: when its wire is free, and the packets on it. */
  #up = { freeAt: 0, packets: [] };
  #down = { freeAt: 0, packets: [] };
  #listener = { onData() {}, onHangUp() {} };

  /**
   * Options: `baud`, or `bytesPerSecond`; `latency`, in ms each way; `queue`, in bytes; `xoff`,
   * whether the board sends it; `dropAt`, the count of the host's bytes after which the line is
   * gone; `damage(bytes, offset)`, which gives what arrives in a packet's place.
   */
  constructor(board, options = {}) {
    this.#board = board;
    this.#options = { baud: 9600, latency: 1, queue: 490, dropAt: Infinity, ...options };
    this.baud = this.#options.baud;
    board.onOutput = (bytes) => this.#answer(bytes);
    board.onIdle = () => this.#drain();
  }

  write(bytes) {
    if (!this.isOpen) return;
    this.written += bytes;
    if (this.#xoff.heard) this.writtenWhileHeld += bytes.length;
    this.#carry(this.#up, bytes, (packet) => this.#arrive(packet));
  }

  listen(onData, onHangUp) {
    this.#listener = { onData, onHangUp };
    if (!this.isOpen) onHangUp();
  }

  async close() {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.#listener.onHangUp();
  }

  /** The milliseconds that this many bytes need on the wire. */
  timeFor(bytes) {
    return (1000 * bytes) / (this.#options.bytesPerSecond ?? this.baud / BITS_A_BYTE);
  }

  #carry(wire, bytes, deliver) {
    const { clock } = this.#board;
    for (let at = 0; at < bytes.length; at += PACKET_BYTES) {
      const packet = bytes.slice(at, at + PACKET_BYTES);
      wire.freeAt = Math.max(wire.freeAt, clock.now()) + this.timeFor(packet.length);
      wire.packets.push(packet);
      // Real timers need not fire in order, so each takes the oldest packet.
      clock.after(wire.freeAt + this.#options.latency - clock.now(), () => {
        if (this.isOpen) deliver(wire.packets.shift());
      });
    }
  }

  #answer(bytes) {
    this.#carry(this.#down, bytes, (packet) => {
      if (packet === "\x13" || packet === "\x11") this.#xoff.heard = packet === "\x13";
      this.#listener.onData(packet);
    });
  }

  #arrive(packet) {
    const { dropAt, damage = (bytes) => bytes, queue } = this.#options;
    const offset = this.#arrived;
    this.#arrived += packet.length;
    const bytes = damage(packet.slice(0, dropAt - offset), offset);
    if (bytes.includes("\x03")) this.#board.interrupt?.();
    const kept = bytes.slice(0, queue - this.#queue.length);
    this.lost += bytes.length - kept.length;
    this.#queue += kept;
    this.mostQueued = Math.max(this.mostQueued, this.#queue.length);
    this.#drain();
    if (this.#arrived >= dropAt) void this.close();
  }

  #drain() {
    while (this.#queue && !this.#board.isBusy) {
      const [line] = /^[^\n]*\n?/.exec(this.#queue);
      this.#queue = this.#queue.slice(line.length);
      this.#board.read(line);
    }
    const share = this.#queue.length / this.#options.queue;
    const holds = share > (this.#xoff.sent ? XON_BELOW : XOFF_ABOVE);
    if (!this.#options.xoff || holds === this.#xoff.sent) return;
    this.#xoff.sent = holds;
    this.#answer(holds ? "\x13" : "\x11");
  }
}
