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

/** The D and E bits of Display Control. */
export const enum DisplayBit {
  D = 0x04,
  E = 0x01,
}

export const enum StatusBit {
  PD = 0x80,
  MX = 0x04,
  MY = 0x02,
  DO = 0x01,
  /** D and E lie side by side from this bit up. */
  ModeShift = 3,
}

export const enum Ram {
  Columns = 102,
  Pages = 10,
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
