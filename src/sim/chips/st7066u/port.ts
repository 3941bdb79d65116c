import type { Clock } from "../../bus/clock.js";
import type { Reporter } from "../../bus/recorder.js";
import type { HD44780Core, Port } from "../hd44780/core.js";

/** The worst bus timing of the HD44780 family, in nanoseconds. */
const LIMITS = {
  "E cycle": 1200,
  "E high": 460,
  "RS and R/W set-up": 60,
  "data set-up": 195,
  "hold after E": 10,
  "data delay": 360,
};
const POWER_UP_MICROSECONDS = 40_000;
/** After the first two function sets of initialisation by instruction. */
const START_UP_MICROSECONDS = [4100, 100];
/** Sums of floating-point times fall short by less than this. */
const ROUNDING = 1e-6;

export interface Lines {
  rs: boolean;
  rw: boolean;
  e: boolean;
  /** DB7 to DB0. */
  data: number;
}

/** 8-bit mode, 4-bit mode in step, or 4-bit mode holding this first nibble. */
export type StartState = "8-bit" | "4-bit" | number;

/** The chip's bus interface: it judges the pulses and joins the nibbles. */
export class ST7066UPort implements Port {
  eightBits = true;
  /** Turn this off for a recording that is sampled too coarsely to judge. */
  checksTiming = true;
  /** The time spent executing, which no driver can avoid. */
  busyMicroseconds = 0;

  private lines: Lines = { rs: false, rw: false, e: false, data: 0 };
  private times = { rise: -Infinity, fall: -Infinity, address: -Infinity, data: -Infinity };
  private firstHalf?: { nibble: number; rs: boolean; rw: boolean };
  private busyUntil = 0;
  private busyWith = "";
  private startUp: number[] = [];
  private strobesToLose = 0;
  /** Whether the pulse in progress began while the chip was ready. */
  private accepted = false;
  /** A fault has come between the driver and the chip, so what follows may be nonsense. */
  private disturbed = false;
  /** A fault has left this pulse open, so the driver cannot end it cleanly. */
  private abandoned = false;

  constructor(
    private readonly chip: HD44780Core,
    private readonly clock: Clock,
    private readonly report: Reporter,
  ) {}

  powerUp(): void {
    this.eightBits = true;
    this.firstHalf = undefined;
    this.accepted = false;
    this.startUp = [...START_UP_MICROSECONDS];
    this.beBusy(POWER_UP_MICROSECONDS, "power-up");
  }

  setState(state: StartState): void {
    this.eightBits = state === "8-bit";
    this.firstHalf =
      typeof state === "number" ? { nibble: state, rs: false, rw: false } : undefined;
    // Only a start-up that has ended can have led to 4-bit mode.
    if (!this.eightBits) this.startUp = [];
    this.disturbed = true;
  }

  /** The chip misses the next strobe, as with noise on E. */
  loseNibble(): void {
    this.strobesToLose++;
  }

  /** The driver's transfer was cut short. */
  interrupt(): void {
    this.disturbed = true;
    this.abandoned = this.lines.e;
  }

  /** Takes the levels that the lines have at power-up, with no edges. */
  assume(lines: Lines): void {
    // An E that is high without having risen makes no pulse.
    this.accepted &&= this.lines.e;
    this.lines = lines;
    this.abandoned = lines.e;
  }

  /** Reports a wrong use of the chip, unless an injected fault has garbled the driver's words. */
  complain(message: string): void {
    if (!this.disturbed) this.report.violation(message);
  }

  /** What the chip drives onto DB7 to DB0, if it does. */
  get output(): number | undefined {
    const { e, rw, rs } = this.lines;
    if (!e || !rw) return undefined;
    const byte = rs ? this.chip.peekData() : (this.busy ? 0x80 : 0) | this.chip.addressCounter;
    return this.firstHalf ? (byte << 4) & 0xf0 : byte;
  }

  /** The driver reads the data lines. */
  sample(): number | undefined {
    if (this.output !== undefined) this.require("data delay", this.times.rise);
    return this.output;
  }

  update(next: Lines): void {
    const { lines, times } = this;
    const now = this.clock.now;
    if (lines.e && !next.e) this.fall();
    const addressChanged = next.rs !== lines.rs || next.rw !== lines.rw;
    const dataChanged = next.data !== lines.data;
    if (addressChanged && lines.e && next.e)
      this.require("RS and R/W set-up", now + (now - times.rise));
    if (addressChanged || (dataChanged && !lines.rw)) this.require("hold after E", times.fall);
    if (addressChanged) times.address = now;
    if (dataChanged) times.data = now;
    this.lines = next;
    if (!next.e) this.abandoned = false;
    if (!lines.e && next.e) this.rise();
  }

  private get busy(): boolean {
    return this.clock.now + ROUNDING < this.busyUntil;
  }

  private rise(): void {
    this.require("E cycle", this.times.rise);
    this.require("RS and R/W set-up", this.times.address);
    this.times.rise = this.clock.now;
    const readsStatus = this.lines.rw && !this.lines.rs;
    this.accepted = readsStatus || !this.busy || !this.checksTiming;
    if (!this.accepted) {
      const early = (this.busyUntil - this.clock.now).toFixed(1);
      this.report.violation(`a strobe ${early} µs early; ${this.busyWith}`);
    }
  }

  private fall(): void {
    const { rs, rw, data } = this.lines;
    this.require("E high", this.times.rise);
    if (!rw) this.require("data set-up", this.times.data);
    this.times.fall = this.clock.now;
    if (!this.accepted) return;
    if (this.strobesToLose > 0) {
      this.strobesToLose--;
      this.disturbed = true;
      return;
    }
    const first = this.firstHalf;
    if (!this.eightBits && !first) {
      this.firstHalf = { nibble: data >> 4, rs, rw };
      return;
    }
    this.firstHalf = undefined;
    if (first && (first.rs !== rs || first.rw !== rw))
      this.complain("RS or R/W changed between the two nibbles of a byte");
    this.transfer(first ? (first.nibble << 4) | (data >> 4) : data);
  }

  private transfer(byte: number): void {
    const { rs, rw } = this.lines;
    if (rw && !rs) return this.report.traceProbe("read busy flag and address");
    const wasEightBits = this.eightBits;
    const needed = rw
      ? this.chip.finishRead()
      : rs
        ? this.chip.writeData(byte)
        : this.chip.instruction(byte);
    this.busyMicroseconds += needed;
    const isFunctionSet = !rs && byte >> 5 === 1;
    const startUp = isFunctionSet && wasEightBits ? this.startUp.shift() : undefined;
    this.beBusy(startUp ?? needed, startUp ? "this step of initialisation" : "the last transfer");
    if (isFunctionSet && wasEightBits) this.disturbed = false;
  }

  private beBusy(microseconds: number, what: string): void {
    this.busyUntil = this.clock.now + microseconds;
    this.busyWith = `${what} takes ${microseconds} µs`;
  }

  private require(limit: keyof typeof LIMITS, since: number): void {
    const nanoseconds = (this.clock.now - since) * 1000;
    if (!this.checksTiming || this.abandoned || nanoseconds + ROUNDING * 1000 >= LIMITS[limit])
      return;
    this.report.violation(
      `${limit} of ${nanoseconds.toFixed(0)} ns; the minimum is ${LIMITS[limit]} ns`,
    );
  }
}
