import type { Pin } from "../common/hardware.js";

export type Rom = "0B" | "A00" | "A02";

/** The expander's bit, 0 to 7, for each signal. What is left out is as on the common backpack. */
export interface Backpack {
  rs?: number;
  rw?: number;
  en?: number;
  backlight?: number;
  d4?: number;
  d5?: number;
  d6?: number;
  d7?: number;
  /** The backlight is on when its bit is low. */
  activeLow?: boolean;
}

export interface Options {
  /** The panel, 8x1 to 40x2 and 20x4. Turns on wrapping, line ends and `show`. */
  cols?: number;
  rows?: number;
  /** A 16x1 that is wired as 8x2. */
  split?: boolean;
  /** Turns on translation of text. */
  rom?: Rom;
  /** 10 for the 5x10 font of one-line mode. */
  font?: 8 | 10;
  /** The pin wired to R/W, which allows reads. */
  rw?: Pin;
  backlight?: Pin;
  backpack?: "mjkdz" | Backpack;
}

export type Write = (byte: number, isCommand?: 1) => void;

export interface Display {
  print(value: string | number): void;
  /** Makes the whole screen this text, and sends only what differs. */
  show(text: string | number | readonly (string | number)[]): void;
  write(byte: number, isCommand?: boolean | number): void;
  clear(): void;
  home(): void;
  setCursor(x: number, y: number): void;
  /** Shows the cursor as an underline, with `block` also as a blinking block. */
  cursor(block?: boolean): void;
  noCursor(): void;
  /** Defines the glyph that prints as character code `n`. */
  createChar(n: number, rows: ArrayLike<number>): void;
  /** Shifts the display, positive to the right. */
  scroll(n: number): void;
  setEntryMode(leftToRight: boolean, shift?: boolean): void;
  backlight(on: boolean | number): void;
  status(): { busy: boolean; address: number };
  /** Reads `n` bytes from the cursor on, and moves the cursor past them. */
  read(n: number): Uint8Array;
  on(): void;
  off(): void;
  /** Sets the chip up again from any state and restores the content and the settings. */
  init(): void;
}

/** @internal What a connection supplies. The build shortens names that start with an underscore. */
export interface Link {
  /** Quiets the lines, restores a backlight among them, and sits out the chip's power-up time. */
  _start(this: Driver): void;
  /** Sends an instruction, then up to 40 bytes. With `sync`, a 4-bit bus sends only the low nibble. */
  _send(instruction: number, data: string, sync?: boolean): void;
  _receive?: ((isData: number) => number) | false;
  /** Takes effect with the next byte. */
  _setLight?(on: number): void;
}

/** @internal */
export interface Driver extends Display, Link {
  _light: number;
  /** A backlight on a pin of its own, which no connection restores. */
  _setLightPin?(on: number): void;

  /** 0 where no panel was given. */
  _cols: number;
  _rows: number;
  /** A run is a row of the glass, half of a split row, or without a panel a line of RAM. */
  _runLength: number;
  _runs: number;
  /** Counts the ROMs from 1; 0 for none. */
  _rom: number;

  _functionSet: number;
  _entryMode: number;
  _control: number;
  /** The display bit, as `on` and `off` left it. */
  _awake: number;
  /** Where the second 40 cells of DDRAM start. */
  _lineTwo: number;
  /** The cell at the left end of each row, and of each run. */
  _rowStarts: number[];
  _runStarts: number[];
  /** For each cell, where its run ends. A cell that the glass hides lies past that end. */
  _runEnds: Uint8Array;
  /** For the end of each run, the start of the next. */
  _nextRun: number[];
  /** Whether a text may hold something that is not sent as it is. */
  _needsCare(text: string): boolean;
  /** Net display shift to the right. */
  _shift: number;
  /** A copy of the chip's RAM, by cell. */
  _ram: Uint8Array;
  /** The cell that the next character goes to. The chip is told with each text. */
  _cursor: number;
  /** The cursor has just left a full row, which a line end must not do again. */
  _wrapped?: boolean;
  /** False after a bus error, when the chip may hold half a byte. */
  _inStep: boolean;
}
