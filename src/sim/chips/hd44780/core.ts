import { NativeBytes } from "../../../host/built-ins.js";
import { bit, hex, Junk, setFlags } from "../../bus/bytes.js";
import type { Reporter } from "../../bus/recorder.js";
import { letterIn } from "./letters.js";
import { characterOf, type RomName } from "./roms.js";

/** Microseconds that the chip stays busy. */
export interface BusyTimes {
  instruction: number;
  data: number;
  clearOrHome: number;
}

/** The bus interface in front of the core, which differs from chip to chip. */
export interface Port {
  eightBits: boolean;
  powerUp(): void;
  /** Reports a wrong use of the chip. */
  complain(message: string): void;
}

export interface Panel {
  cols: number;
  rows: number;
  split: boolean;
  rom: RomName;
}

/** Named as in the datasheet; the bus width DL is the port's. */
export interface HD44780Registers {
  N: boolean;
  F: boolean;
  D: boolean;
  C: boolean;
  B: boolean;
  ID: boolean;
  S: boolean;
  AC: number;
  inCgram: boolean;
  /** How far the display has moved to the left. */
  shift: number;
}

/**
 * The RAM and instructions of the HD44780 family. Each action returns the microseconds that it keeps
 * the chip busy. A subclass makes its port, and then calls `powerCycle`.
 */
export abstract class HD44780Core {
  /** By address. */
  readonly ddram = new NativeBytes(0x80);
  readonly cgram = new NativeBytes(0x40);
  abstract readonly port: Port;
  registers!: HD44780Registers;
  backlight = true;
  /** Of a coloured backlight: red, green and blue, each from 0 to 1. */
  color?: [number, number, number];
  /** Is called when power returns, for the sake of a backpack on the same supply. */
  onPowerUp?: () => void;

  private readonly junk = new Junk();
  /** A read returns what the last address, cursor shift or read has fetched. */
  private fetched = false;

  constructor(
    readonly name: string,
    public panel: Panel,
    private readonly busy: BusyTimes,
    private readonly report: Reporter,
  ) {}

  /** A slow supply defeats the chip's own reset, so RAM and the shift start as junk. */
  powerCycle(): void {
    this.junk.fill(this.ddram);
    this.junk.fill(this.cgram);
    this.registers = {
      ...{ N: false, F: false, D: false, C: false, B: false, ID: true, S: false },
      ...{ AC: 0, inCgram: false, shift: 1 + (this.junk.byte() % 39) },
    };
    this.fetched = false;
    this.port.powerUp();
    this.onPowerUp?.();
  }

  /** The DDRAM address behind a cell of the glass; undefined for a row that is not driven. */
  addressAt(x: number, y: number): number | undefined {
    const { cols, split } = this.panel;
    const { N, shift } = this.registers;
    const secondLine = split ? x >= cols / 2 : y % 2 === 1;
    const position = split ? x % (cols / 2) : x + (y >= 2 ? cols : 0);
    if (!N) return secondLine ? undefined : (position + shift) % 80;
    return (secondLine ? 0x40 : 0) + ((position + shift) % 40);
  }

  /** The character codes on the glass, row by row. What is dark counts as spaces. */
  get codes(): number[][] {
    return Array.from({ length: this.panel.rows }, (_, y) =>
      Array.from({ length: this.panel.cols }, (_, x) => {
        const address = this.addressAt(x, y);
        return address === undefined || !this.registers.D ? 0x20 : this.ddram[address];
      }),
    );
  }

  /** The rows as Unicode. An add-on's glyph is its letter or piece; the app's stay "\0" to "\7". */
  get lines(): string[] {
    const read = (code: number): string =>
      (code < 0x10 && letterIn(this.glyphBytes(code))) || characterOf(this.panel.rom, code);
    return this.codes.map((row) => row.map(read).join(""));
  }

  /** The rows without the spaces at their ends, joined by line ends. */
  get text(): string {
    return this.lines.map((line) => line.replace(/ +$/, "")).join("\n");
  }

  /** The rows of dots of the glyph that a code from 0 to 15 shows. */
  glyph(code: number): number[] {
    return this.glyphBytes(code).map((row) => row & 0x1f);
  }

  get tallFont(): boolean {
    return this.registers.F && !this.registers.N;
  }

  instruction(byte: number): number {
    const meaning = this.execute(byte);
    this.report.trace(`${hex(byte)} ${meaning}`);
    return byte >= 1 && byte <= 3 ? this.busy.clearOrHome : this.busy.instruction;
  }

  writeData(byte: number): number {
    const { inCgram, AC, S, ID } = this.registers;
    this.report.trace(`write ${hex(byte)} to ${inCgram ? "CGRAM" : "DDRAM"} ${hex(AC)}`);
    this.checkAddress();
    (inCgram ? this.cgram : this.ddram)[AC] = byte;
    this.moveCounter(ID);
    if (S && !inCgram) this.shiftDisplay(!ID);
    this.fetched = false;
    return this.busy.data;
  }

  peekData(): number {
    return (this.registers.inCgram ? this.cgram : this.ddram)[this.registers.AC];
  }

  finishRead(): number {
    this.report.trace(`read ${hex(this.peekData())}`);
    if (!this.fetched) this.port.complain("a read of RAM; an address must be set first");
    this.moveCounter(this.registers.ID);
    return this.busy.data;
  }

  get addressCounter(): number {
    return this.registers.AC;
  }

  private glyphBytes(code: number): number[] {
    const [start, height] = this.tallFont ? [(code & 6) << 3, 11] : [(code & 7) << 3, 8];
    return Array.from(this.cgram.subarray(start, start + height));
  }

  private execute(byte: number): string {
    const registers = this.registers;
    switch (31 - Math.clz32(byte)) {
      case 7:
        this.setAddress(byte & 0x7f, false);
        this.checkAddress();
        return "set DDRAM address";
      case 6:
        this.setAddress(byte & 0x3f, true);
        return "set CGRAM address";
      case 5:
        this.port.eightBits = bit(byte, 4);
        return `function set DL=${Number(bit(byte, 4))} ${setFlags(registers, { N: bit(byte, 3), F: bit(byte, 2) })}`;
      case 4:
        if (bit(byte, 3)) this.shiftDisplay(bit(byte, 2));
        else this.moveCounter(bit(byte, 2));
        this.fetched ||= !bit(byte, 3);
        return `shift ${bit(byte, 3) ? "display" : "cursor"} ${bit(byte, 2) ? "right" : "left"}`;
      case 3:
        return `display control ${setFlags(registers, { D: bit(byte, 2), C: bit(byte, 1), B: bit(byte, 0) })}`;
      case 2:
        return `entry mode ${setFlags(registers, { ID: bit(byte, 1), S: bit(byte, 0) })}`;
      case 1:
        this.home();
        return "return home";
      case 0:
        this.ddram.fill(0x20);
        registers.ID = true;
        this.home();
        return "clear display";
      default:
        this.port.complain("instruction 00, which the table does not have");
        return "undefined";
    }
  }

  private home(): void {
    Object.assign(this.registers, { AC: 0, inCgram: false, shift: 0 });
    this.fetched = false;
  }

  private setAddress(AC: number, inCgram: boolean): void {
    Object.assign(this.registers, { AC, inCgram });
    this.fetched = true;
  }

  private checkAddress(): void {
    const { N, AC, inCgram } = this.registers;
    if (inCgram || (N ? (AC & 0x3f) <= 0x27 : AC <= 0x4f)) return;
    this.port.complain(
      `DDRAM address ${hex(AC)}; the range is ${N ? "00 to 27 and 40 to 67" : "00 to 4F"}`,
    );
  }

  private moveCounter(up: boolean): void {
    const { N, AC, inCgram } = this.registers;
    const lineEnds = N
      ? [
          [0x27, 0x40],
          [0x67, 0x00],
        ]
      : [[0x4f, 0x00]];
    const wrap = inCgram ? undefined : lineEnds.find(([last, next]) => AC === (up ? last : next));
    this.registers.AC = wrap ? wrap[up ? 1 : 0] : (AC + (up ? 1 : -1)) & (inCgram ? 0x3f : 0x7f);
  }

  private shiftDisplay(right: boolean): void {
    this.registers.shift = (this.registers.shift + (right ? 79 : 1)) % 80;
  }
}
