export const enum Command {
  ClearDisplay = 0x01,
  ReturnHome = 0x02,
  EntryModeSet = 0x04,
  DisplayControl = 0x08,
  Shift = 0x10,
  FunctionSet = 0x20,
  SetCgramAddress = 0x40,
  SetDdramAddress = 0x80,
}

export const enum EntryBit {
  Increment = 0x02,
  Shift = 0x01,
  /** The whole command for ordinary text. */
  Plain = Command.EntryModeSet | Increment,
}

export const enum ControlBit {
  Display = 0x04,
  Underline = 0x02,
  Blink = 0x01,
  AnyCursor = Underline | Blink,
}

export const enum ShiftBit {
  Display = 0x08,
  Right = 0x04,
}

export const enum FunctionBit {
  EightBits = 0x10,
  TwoLines = 0x08,
  TallFont = 0x04,
}

/**
 * Hitachi's "initialisation by instruction". A 4-bit bus sends only the low nibble of these. As whole
 * bytes, both select 8 bits.
 */
export const enum Sync {
  EightBits = 0x33,
  FourBits = 0x32,
}

/** The level of RS. */
export const enum Register {
  Instruction,
  Data,
}

/** What a read of the instruction register gives. */
export const enum StatusBit {
  Busy = 0x80,
  Address = 0x7f,
}

export const enum Glyph {
  Rows = 8,
  TallRows = 11,
  LastSlot = 7,
  /** Codes 8 to 15 show the same glyphs as 0 to 7. */
  LastCode = 15,
  SlotMask = LastSlot,
  /** A tall glyph takes the memory of two, and both codes show it. */
  TallSlotMask = 0b110,
}

/** DDRAM has two lines, which one-line mode joins. */
export const LINES = 2;

/** The driver calls each cell of RAM by the command that addresses it. */
export const enum Cell {
  Cgram = Command.SetCgramAddress,
  CgramEnd = Cgram + 0x40,
  LineOne = Command.SetDdramAddress,
  LineTwo = LineOne + 0x40,
  PerLine = 40,
  /** Without a panel, rows 2 and 3 start here within the lines, as on a 20x4. */
  ThirdRow = 20,
  /** In one-line mode, the second 40 cells follow here instead. */
  LineOneEnd = LineOne + PerLine,
  End = LineTwo + PerLine,
}

/** Seconds, at the slowest oscillator of 190 kHz and with a margin. */
export const enum Time {
  PowerUp = 0.041,
  /** Clear and Home take 2.16 ms; 2.4 ms has been measured. */
  Clear = 0.0025,
  /** After the first nibble of initialisation the chip needs 4.1 ms. */
  Sync = 0.0042,
  /**
   * A data write takes 60.5 us, a command 52.6 us. Where the board's clock is an RC oscillator, as on
   * most Picos, a pause that is measured by it holds while that is within 12%.
   */
  Byte = 0.00008,
  /** The same for `wait`, which can return a tick of the clock early. */
  ByteByClock = 0.0001,
}
