import { NativeBytes } from "../../../host/built-ins.js";
import { bit, hex, Junk, setFlags } from "../../bus/bytes.js";
import type { Clock } from "../../bus/clock.js";
import { checkBitrate, type I2CDevice } from "../../bus/i2c.js";
import type { Reporter } from "../../bus/recorder.js";

const COLUMNS = 102;
const PAGES = 10;
const RESET_MICROSECONDS = 3;

/** How the glass is bonded to the chip: the driver options that show an upright picture. */
export interface ST7548Glass {
  width: number;
  height: number;
  offset: number;
  mirrorX: boolean;
  mirrorY: boolean;
  msb: boolean;
  /** Volts on VLCD from outside. */
  vlcd?: number;
}

/** Named as in the datasheet. */
export interface ST7548Registers {
  MX: boolean;
  MY: boolean;
  PD: boolean;
  V: boolean;
  H: boolean;
  D: boolean;
  E: boolean;
  DO: boolean;
  PRS: boolean;
  BS: number;
  VOP: number;
  X: number;
  Y: number;
}

export class ST7548Model implements I2CDevice {
  readonly controller = "ST7548";
  /** Page after page, 102 columns each. */
  readonly ram = new NativeBytes(COLUMNS * PAGES);
  registers!: ST7548Registers;

  private readonly junk = new Junk();
  private readonly unwritten = new NativeBytes(COLUMNS * PAGES);
  private expecting: "control" | "one" | "stream" = "control";
  private isData = false;
  private dataBytes = 0;
  private needsReset = false;
  private resetLowSince?: number;
  private readyAt = 0;

  constructor(
    readonly name: string,
    public address: number,
    public glass: ST7548Glass,
    private hasResetPin: boolean,
    private readonly clock: Clock,
    private readonly report: Reporter,
  ) {
    this.powerCycle();
  }

  powerCycle(): void {
    this.junk.fill(this.ram);
    this.unwritten.fill(1);
    this.needsReset = this.hasResetPin;
    this.scrambleRegisters();
  }

  /** Whether a pin drives RES from now on. Without one, the module is taken to reset itself. */
  wireReset(hasResetPin: boolean): void {
    this.hasResetPin = hasResetPin;
    this.needsReset &&= hasResetPin;
  }

  /** The level on RES. */
  setReset(high: boolean): void {
    if (!high) this.resetLowSince ??= this.clock.now;
    if (!high || this.resetLowSince === undefined) return;
    const pulse = this.clock.now - this.resetLowSince;
    if (pulse < RESET_MICROSECONDS)
      this.report.violation(
        `RES was low for ${pulse.toFixed(2)} µs; the minimum is ${RESET_MICROSECONDS} µs`,
      );
    this.report.trace("reset");
    this.resetLowSince = undefined;
    this.needsReset = false;
    this.readyAt = this.clock.now + RESET_MICROSECONDS;
    this.scrambleRegisters();
  }

  /** What the charge pump makes; 0 while it is off. */
  get pumpVolts(): number {
    const { PRS, VOP } = this.registers;
    return PRS || VOP > 0 ? ((PRS ? 675 : 294) + 3 * VOP) / 100 : 0;
  }

  /** The n of 1/n. */
  get bias(): number {
    return 11 - this.registers.BS;
  }

  get mode(): "blank" | "full" | "normal" | "inverse" {
    const { D, E } = this.registers;
    if (D) return E ? "inverse" : "normal";
    return E ? "full" : "blank";
  }

  /** The glass, row by row; true is dark. */
  get pixels(): boolean[][] {
    const { width, height } = this.glass;
    return Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => this.pixel(x, y)),
    );
  }

  pixel(x: number, y: number): boolean {
    const { glass, registers } = this;
    if (registers.PD || !(this.pumpVolts || glass.vlcd)) return false;
    if (!registers.D) return registers.E;
    const column =
      registers.MX === glass.mirrorX ? glass.offset + x : COLUMNS - 1 - glass.offset - x;
    const row = registers.MY === glass.mirrorY ? y : glass.height - 1 - y;
    const lsbOnTop = registers.DO !== glass.msb;
    return (
      bit(this.ram[(row >> 3) * COLUMNS + column], lsbOnTop ? row & 7 : 7 - (row & 7)) !==
      registers.E
    );
  }

  start(bitrate: number): void {
    checkBitrate(this.report, bitrate, 400_000);
    if (this.needsReset || this.resetLowSince !== undefined || this.clock.now < this.readyAt)
      this.report.violation(
        `a transfer without a finished reset; RES must first go low for ${RESET_MICROSECONDS} µs`,
      );
    this.expecting = "control";
  }

  write(byte: number): void {
    if (this.expecting === "control") {
      if (byte & 0x3f)
        this.report.violation(`control byte ${hex(byte)}; only bits 7 and 6 may be set`);
      this.expecting = bit(byte, 7) ? "one" : "stream";
      this.isData = bit(byte, 6);
      return;
    }
    if (this.isData) this.writeData(byte);
    else this.execute(byte);
    if (this.expecting === "one") this.expecting = "control";
  }

  read(): number {
    const { PD, D, E, MX, MY, DO } = this.registers;
    this.report.traceProbe("read status");
    return [PD, false, false, D, E, MX, MY, DO].reduce(
      (byte, flag) => (byte << 1) | Number(flag),
      0,
    );
  }

  stop(): void {
    this.traceData();
  }

  /** The datasheet gives no reset values, so only the display is taken to be off. */
  private scrambleRegisters(): void {
    const flag = (): boolean => bit(this.junk.byte(), 7);
    this.registers = {
      ...{ PD: true, D: false, E: false, V: true, H: true },
      ...{ MX: flag(), MY: flag(), DO: flag(), PRS: flag() },
      ...{ BS: this.junk.byte() & 7, VOP: this.junk.byte() & 0x7f },
      ...{ X: this.junk.byte() % COLUMNS, Y: this.junk.byte() % PAGES },
    };
  }

  private writeData(byte: number): void {
    const registers = this.registers;
    this.ram[registers.Y * COLUMNS + registers.X] = byte;
    this.unwritten[registers.Y * COLUMNS + registers.X] = 0;
    this.dataBytes++;
    if (registers.V) {
      registers.Y = (registers.Y + 1) % PAGES;
      if (registers.Y === 0) registers.X = (registers.X + 1) % COLUMNS;
    } else {
      // The datasheet wraps the column and says nothing of a next page.
      registers.X = (registers.X + 1) % COLUMNS;
    }
  }

  private traceData(): void {
    if (this.dataBytes > 0) this.report.trace(`write data: ${this.dataBytes} bytes`);
    this.dataBytes = 0;
  }

  private execute(byte: number): void {
    this.traceData();
    const showedRam = this.showsRam;
    const meaning =
      this.common(byte) ?? (this.registers.H ? this.extended(byte) : this.basic(byte));
    if (meaning === undefined)
      return this.report.violation(
        `reserved command ${hex(byte)} with H=${Number(this.registers.H)}`,
      );
    this.report.trace(`${hex(byte)} ${meaning}`);
    if (
      !showedRam &&
      this.showsRam &&
      this.unwritten.subarray(0, COLUMNS * (this.glass.height >> 3)).includes(1)
    )
      this.report.violation("the display came on while its RAM held junk from power-up");
  }

  private get showsRam(): boolean {
    return this.registers.D && !this.registers.PD;
  }

  private common(byte: number): string | undefined {
    if (byte === 0) return "no operation";
    if (byte >> 5 !== 1) return undefined;
    const flags = {
      MX: bit(byte, 4),
      MY: bit(byte, 3),
      PD: bit(byte, 2),
      V: bit(byte, 1),
      H: bit(byte, 0),
    };
    return `function set ${setFlags(this.registers, flags)}`;
  }

  private basic(byte: number): string | undefined {
    const registers = this.registers;
    if (byte >> 1 === 0b10) {
      registers.PRS = bit(byte, 0);
      return `V0 range ${registers.PRS ? "high" : "low"}`;
    }
    if ((byte & 0b1111_1010) === 0b1000) {
      registers.D = bit(byte, 2);
      registers.E = bit(byte, 0);
      if (this.glass.vlcd && this.pumpVolts)
        this.report.violation(
          "the charge pump runs against VLCD from outside; PRS and VOP must be 0",
        );
      return `display ${this.mode}`;
    }
    if (byte >> 4 === 0b0100) return this.setAddress("Y", byte & 0x0f, PAGES - 1);
    if (bit(byte, 7)) return this.setAddress("X", byte & 0x7f, COLUMNS - 1);
    return undefined;
  }

  private setAddress(axis: "X" | "Y", value: number, last: number): string {
    if (value > last) this.report.violation(`${axis} address ${value}; the range is 0 to ${last}`);
    else this.registers[axis] = value;
    return `${axis} address ${value}`;
  }

  private extended(byte: number): string | undefined {
    const registers = this.registers;
    if (byte >> 3 === 0b1) {
      registers.DO = bit(byte, 2);
      return `data order DO=${Number(registers.DO)}`;
    }
    if (byte >> 3 === 0b10) {
      registers.BS = byte & 7;
      return `bias 1/${this.bias}`;
    }
    if (!bit(byte, 7)) return undefined;
    registers.VOP = byte & 0x7f;
    return `V0 step ${registers.VOP}`;
  }
}
