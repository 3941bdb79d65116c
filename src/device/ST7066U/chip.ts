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

/** The driver calls each cell of RAM by the command that addresses it. */
export const enum Cell {
  Cgram = Command.SetCgramAddress,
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
  /** A data write takes 60.5 us, a command 52.6 us. */
  Byte = 0.00008,
  /** The same for `wait`, which can return a tick of the clock early. */
  ByteByClock = 0.0001,
}
