import type { I2C, Pin } from "../common/hardware.js";
import type { Graphics } from "./graphics.js";

export type Mode = "blank" | "full" | "normal" | "inverse";

export interface Options {
  /** 0x3C (the default) to 0x3F. */
  address?: number | string;
  /** The pin wired to RES. */
  rst?: Pin;
  /** 2.97 to 10.56, by default 10.2. With 0 the charge pump is off and VLCD comes from outside. */
  voltage?: number;
  /** 4 to 11 for 1/4 to 1/11, by default 9. */
  bias?: number;
  width?: number;
  height?: number;
  /** The first column of RAM that the glass shows. */
  offset?: number;
  /** MX, by default true. */
  mirrorX?: boolean;
  /** MY. */
  mirrorY?: boolean;
  /** DO=0. */
  msb?: boolean;
}

export interface Status {
  on: boolean;
  mode: Mode;
  mirrorX: boolean;
  mirrorY: boolean;
  msb: boolean;
}

export interface Display extends Graphics {
  /** Sends what changed since the last flip, or with `all` everything. */
  flip(all?: boolean): void;
  /** 0 to 1 across 9.9 to 10.5 V. */
  setContrast(contrast: number): void;
  setVoltage(volts: number): void;
  setMode(mode: Mode): void;
  /** Asks the chip. */
  status(): Status;
  on(): void;
  off(): void;
  /** Sets the chip up again and restores the picture and the settings. */
  init(): void;
}

/** @internal The build shortens every name that starts with an underscore. */
export interface Driver extends Display {
  _i2c: I2C;
  _address: number;
  _rst?: Pin;
  _width: number;
  _offset: number;
  _functionSet: number;
  /** The commands for the bias and for the order of bits. */
  _biasSystem: number;
  _configuration: number;
  _volts: number;
  /** A position in the list of modes. */
  _mode: number;
  /** The pages of the buffer. */
  _views: Uint8Array[];
  /** What each page of the chip holds. */
  _shown: string[];
  /** What `flip(true)` has sent. It replaces `_shown` at the next flip that compares. */
  _sentFrame?: string | false;
  /** False after a failed write, which may have left H=1 or half a page behind. */
  _trusted?: boolean;
}
