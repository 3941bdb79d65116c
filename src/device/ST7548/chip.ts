/** The byte after the I2C address says what follows it. */
export const enum Control {
  Commands = 0x00,
  Data = 0x40,
  /** One command, then another control byte. */
  OneCommand = 0x80,
}

export const enum Command {
  FunctionSet = 0x20,
  // With H=0:
  SetV0Range = 0x04,
  /** With D in bit 2 and E in bit 0. */
  DisplayControl = 0x08,
  SetYAddress = 0x40,
  SetXAddress = 0x80,
}

/** With H=1. */
export const enum ExtendedCommand {
  DisplayConfiguration = 0x08,
  BiasSystem = 0x10,
  SetV0 = 0x80,
}

export const enum FunctionBit {
  MX = 0x10,
  MY = 0x08,
  PD = 0x04,
  H = 0x01,
}

export const enum ConfigurationBit {
  /** Bit 0 of a data byte is the top pixel. */
  DO = 0x04,
}

export const enum StatusBit {
  PD = 0x80,
  MX = 0x04,
  MY = 0x02,
  DO = 0x01,
  /** D and E, which lie side by side from the bit `ModeShift` up. */
  Mode = 0x18,
  ModeShift = 3,
}

export const enum Ram {
  Columns = 102,
  Pages = 10,
  RowsPerPage = 8,
}

/** Bias System counts down from this: 0 is a bias of 1/11, and 7 one of 1/4. */
export const enum Bias {
  Least = 4,
  Most = 11,
}

/** The glass that the driver expects unless the options say otherwise. */
export const enum Usual {
  Width = 98,
  Height = 64,
  Bias = 9,
}

/** The pins SA0 and SA1 add 1 and 2. */
export const enum Address {
  First = 0x3c,
  Last = 0x3f,
}

/** V0 is the start of its range plus up to 127 steps. Step 0 of the low range stops the pump. */
export const enum Volts {
  LowRange = 2.94,
  HighRange = 6.75,
  Step = 0.03,
  Min = 2.97,
  Max = 10.56,
  /** The glass of VER.02 is specified from 9.9 to 10.5 V. */
  GlassMin = 9.9,
  GlassSpan = 0.6,
  GlassTypical = 10.2,
}
