export const enum Bus {
  Address = 0x3f,
}

/** Each command is a write of its own: the chip ignores a byte that follows one. */
export const enum Command {
  VoltageAdjust = 0x40,
  ModeSet = 0x80,
  Blink = 0xc0,
}

export const enum ModeBit {
  Frame160Hz = 0x10,
  /** S and E: the oscillator and the display. */
  On = 0x0c,
}

export const enum BlinkBit {
  /** BK1 and BK0: steady, 2 Hz, 1 Hz or 0.5 Hz. */
  Rate = 0x03,
}

export const enum VoltageBit {
  /** The shared pin is a segment. */
  DE = 0x20,
  /** The chip divides the voltage itself. */
  VE = 0x10,
  /** DA3 to DA0. Step 0 is the highest voltage. */
  Steps = 0x0f,
}

export const enum Ram {
  Bytes = 22,
  Segs = 44,
  Coms = 4,
  Cells = Segs * Coms,
}
