import type { Glass } from "../../../glass/glass.js";
import { NativeBytes } from "../../../host/built-ins.js";
import { bit, hex, Junk } from "../../bus/bytes.js";
import type { Clock } from "../../bus/clock.js";
import { checkBitrate, type I2CDevice } from "../../bus/i2c.js";
import type { Reporter } from "../../bus/recorder.js";
import { readGlass, type GlassReading } from "./glass-reader.js";

const RAM_BYTES = 22;
const POWER_UP_MICROSECONDS = 1000;
const BLINK_HZ = [0, 2, 1, 0.5];

/** Named as in the datasheet. */
export interface AiP16C22Registers {
  F: boolean;
  S: boolean;
  E: boolean;
  M0: boolean;
  BK: number;
  DE: boolean;
  VE: boolean;
  DA: number;
  pointer: number;
}

export class AiP16C22Model implements I2CDevice {
  readonly controller = "AiP16C22";
  readonly address = 0x3f;
  readonly ram = new NativeBytes(RAM_BYTES);
  registers!: AiP16C22Registers;

  private readonly junk = new Junk();
  private readonly unwritten = new NativeBytes(RAM_BYTES);
  private poweredAt = 0;
  private expecting: "command" | "data" | "nothing" = "command";
  private data: number[] = [];

  constructor(
    readonly name: string,
    public glass: Glass | undefined,
    private readonly supplyVolts: number,
    private readonly clock: Clock,
    private readonly report: Reporter,
  ) {
    this.powerCycle();
  }

  powerCycle(): void {
    this.junk.fill(this.ram);
    this.unwritten.fill(1);
    this.poweredAt = this.clock.now;
    // The datasheet contradicts itself on the voltage command, so that one starts as junk.
    const voltage = { DE: true, VE: true, DA: 1 + (this.junk.byte() % 15) };
    this.registers = { F: false, S: false, E: false, M0: false, BK: 0, pointer: 0, ...voltage };
  }

  get on(): boolean {
    return this.registers.S && this.registers.E;
  }

  get blinkHz(): number {
    return BLINK_HZ[this.registers.BK];
  }

  /** A blinking display counts as lit. */
  isLit(seg: number, com: number): boolean {
    return this.on && bit(this.ram[seg >> 1], com + (seg % 2 === 1 ? 4 : 0));
  }

  /** The names of the lit elements, as the glass table has them. */
  get lit(): string[] {
    return this.reading.lit;
  }

  get reading(): GlassReading {
    return readGlass(this.glass, ({ seg, com }) => this.isLit(seg, com));
  }

  /** What a field shows, without the blanks around it. With one field, `field` may be left out. */
  text(field?: string): string {
    const { fields } = this.reading;
    const found = fields.find(({ name }) =>
      field === undefined ? fields.length === 1 : name === field,
    );
    if (found) return found.text.trim();
    const names = fields.map(({ name }) => JSON.stringify(name)).join(", ");
    throw new Error(`${this.name} has ${names ? `the fields ${names}` : "no glass with digits"}`);
  }

  start(bitrate: number): void {
    if (this.supplyVolts < 3) checkBitrate(this.report, bitrate, 100_000, " below 3.0 V");
    else checkBitrate(this.report, bitrate, 400_000);
    const age = this.clock.now - this.poweredAt;
    if (age < POWER_UP_MICROSECONDS)
      this.report.violation(
        `a transfer ${age.toFixed(0)} µs after power-up; the chip needs ${POWER_UP_MICROSECONDS} µs`,
      );
    this.expecting = "command";
  }

  write(byte: number): void {
    if (this.expecting === "data") {
      this.data.push(byte);
      this.unwritten[this.registers.pointer] = 0;
      this.ram[this.nextAddress()] = byte;
    } else if (this.expecting === "nothing") {
      this.report.violation(`${hex(byte)} follows a command; the chip takes one command a write`);
    } else {
      this.expecting = "nothing";
      const meaning = this.execute(byte);
      if (meaning === undefined) this.report.violation(`undefined command ${hex(byte)}`);
      else this.report.trace(`${hex(byte)} ${meaning}`);
    }
  }

  read(): number {
    return this.ram[this.nextAddress()];
  }

  stop(): void {
    if (this.data.length > 0) this.report.trace(`write data: ${this.data.map(hex).join(" ")}`);
    this.data = [];
  }

  private nextAddress(): number {
    const address = this.registers.pointer;
    this.registers.pointer = (address + 1) % RAM_BYTES;
    return address;
  }

  private execute(byte: number): string | undefined {
    const registers = this.registers;
    if (byte < RAM_BYTES) {
      registers.pointer = byte;
      this.expecting = "data";
      return "address pointer";
    }
    if (byte >> 6 === 0b01) {
      Object.assign(registers, { DE: bit(byte, 5), VE: bit(byte, 4), DA: byte & 0x0f });
      return `voltage: ${registers.DE ? "SEG" : "VLCD"} pin, adjustment ${registers.VE ? "on" : "off"}, step ${registers.DA}`;
    }
    if ((byte & 0b1110_0010) === 0b1000_0000) {
      const wasOn = this.on;
      Object.assign(registers, {
        F: bit(byte, 4),
        S: bit(byte, 3),
        E: bit(byte, 2),
        M0: bit(byte, 0),
      });
      if (!wasOn && this.on && this.unwritten.includes(1))
        this.report.violation("the display came on while its RAM held junk from power-up");
      return `mode: ${this.on ? "on" : "off"}, ${registers.F ? 160 : 80} Hz, bias 1/${registers.M0 ? 2 : 3}`;
    }
    if (byte >> 2 !== 0b1100_00) return undefined;
    registers.BK = byte & 3;
    return `blink ${this.blinkHz} Hz`;
  }
}
